import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { absoluteUrl } from "../../ui/api.ts";
import { Button } from "../../ui/button.tsx";
import { CopyButton } from "../../ui/copy.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { useFolded } from "../../ui/folded.tsx";
import { Form } from "../../ui/form.tsx";
import { forgetEverything } from "./forgetting.ts";
import { classPlaces, type Place, roomPlaces } from "./places.ts";

const FIRST_SHOWN = 5;

const readPlaces = () => ({ rooms: roomPlaces(), classes: classPlaces() });

/** The rooms and classes that this browser has opened. */
export function Recent(): VNode | null {
  const places = useSignal(readPlaces());
  const leaving = useSignal<Place | "all" | null>(null);
  const reread = (): void => void (places.value = readPlaces());
  useEffect(() => {
    // Another tab has changed them, or Back has brought this page out of the browser's cache.
    const events = ["storage", "pageshow"];
    for (const name of events) addEventListener(name, reread);
    return () => events.forEach((name) => removeEventListener(name, reread));
  }, []);

  const { rooms, classes } = places.value;
  if (rooms.length + classes.length === 0) return null;
  const one = leaving.value === "all" ? null : leaving.value;
  const warned = (one ? [one] : [...rooms, ...classes]).filter(({ warning }) => warning);
  const onForget = (place: Place): void => void (leaving.value = place);
  async function forget(): Promise<void> {
    await (one ? one.forget() : forgetEverything());
    leaving.value = null;
    reread();
  }

  return (
    <section class="recent" aria-labelledby="recent-heading">
      <h2 id="recent-heading">Go on where you left off</h2>
      <div class="recent-lists">
        <Places title="Your rooms" places={rooms} onForget={onForget} />
        <Places title="Classes that you teach" places={classes} onForget={onForget} />
      </div>
      <p class="muted small">
        Whoever uses this browser can open these. On a shared computer,{" "}
        <button type="button" class="link" onClick={() => leaving.value = "all"}>
          forget them all
        </button>{" "}
        before you leave.
      </p>
      {leaving.value && (
        <Dialog
          title={one ? "Forget it here?" : "Forget them all?"}
          onClose={() => leaving.value = null}
        >
          <Form
            action="Forget"
            kind="danger"
            onSubmit={forget}
            aside={one && <CopyButton text={absoluteUrl(one.link)}>Copy its link</CopyButton>}
          >
            <p class="prose">
              {one
                ? (
                  <>
                    <strong>{one.label}</strong> stays on the server, and its link still opens it.
                  </>
                )
                : "They stay on the server, and their links still open them. Your name is forgotten too."}
              {" "}
              The browser's own history holds those links until you clear it.
            </p>
            {warned.map(({ id, label, warning }) => (
              <p key={id} class="note warn">{label}: {warning}.</p>
            ))}
          </Form>
        </Dialog>
      )}
    </section>
  );
}

interface PlacesProps {
  title: string;
  places: Place[];
  onForget(place: Place): void;
}

function Places({ title, places, onForget }: PlacesProps): VNode | null {
  const [shown, more] = useFolded(places, FIRST_SHOWN);
  if (places.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3 class="eyebrow">{title}</h3>
      <ul>
        {shown.map((place) => (
          <li key={place.id}>
            <a href={place.href}>{place.label}</a>
            <span class="muted small">
              {place.details.join(" · ")} {place.warning && <em>· {place.warning}</em>}
            </span>
            <Button
              kind="quiet"
              aria-label={`Forget ${place.label}`}
              onClick={() => onForget(place)}
            >
              Forget
            </Button>
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}
