import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { PAGES } from "../../../server/protocol.ts";
import { Button } from "../../ui/button.tsx";
import { whileLeaving } from "../../ui/form.tsx";
import { complain } from "../../ui/toast.tsx";
import { startPractice } from "../sheet/practice.ts";
import { SHIPPED } from "../sheet/shipped.ts";

export function SheetGallery(): VNode {
  const starting = useSignal<string | null>(null);
  async function practise(name: string): Promise<void> {
    if (starting.value) return;
    starting.value = name;
    await startPractice(name).then((address) => location.assign(address)).then(
      whileLeaving,
      complain,
    );
    starting.value = null;
  }
  return (
    <section class="gallery sheet-gallery" aria-labelledby="sheets-heading">
      <h2 id="sheets-heading">Work through a problem sheet</h2>
      <ul>
        {SHIPPED.map(({ name, title, about }) => (
          <li key={name}>
            <h3>{title}</h3>
            <p class="muted">{about}</p>
            <div class="row">
              <Button
                aria-label={`Practise ${title}`}
                aria-disabled={starting.value !== null}
                onClick={() => practise(name)}
              >
                {starting.value === name ? "Starting…" : "Practise"}
              </Button>
              <a href={`${PAGES.newClass()}#sheet=${name}`} aria-label={`Teach with it: ${title}`}>
                Teach with it
              </a>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
