import type { VNode } from "preact";
import { LIMITS } from "../../core/base/limits.ts";
import type { Session } from "../session/session.ts";
import { Button } from "../ui/button.tsx";
import { complain } from "../ui/toast.tsx";
import { countText } from "../ui/wording.ts";

interface AdoptButtonProps {
  session: Session;
  /** Of the grammar, which `print` asks the engine for. */
  ruleCount: number;
  print(): Promise<string>;
  /** What is said afterwards, beside Undo. */
  done: string;
  disabled?: boolean;
  children?: string;
}

/** Makes a grammar the room's, as one undoable edit. Those who cannot edit see no button. */
export function AdoptButton(
  { session, ruleCount, print, done, disabled, children = "Use this grammar" }: AdoptButtonProps,
): VNode | null {
  if (!session.editable.value) return null;
  if (ruleCount > LIMITS.rules) {
    return (
      <p class="muted small">
        A room holds {countText(LIMITS.rules)} rules at most, so it cannot take this grammar.
      </p>
    );
  }
  function adopt({ currentTarget }: { currentTarget: HTMLElement }): void {
    // The new grammar may take this button away, and the focus with it.
    currentTarget.closest<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
    const bench = session.bench.value;
    print().then((grammar) => session.replaceText({ grammar }, done, bench), complain);
  }
  return (
    <div>
      <Button kind="primary" disabled={disabled} onClick={adopt}>{children}</Button>
    </div>
  );
}
