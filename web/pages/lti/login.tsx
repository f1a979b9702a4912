import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Arrival, LoginStep } from "../../../server/lti_protocol.ts";
import { Button } from "../../ui/button.tsx";
import { MessagePage, WaitingPage } from "../../ui/message_page.tsx";
import { keepProof } from "./proof.ts";

/**
 * A platform takes a picked sheet only from its own dialog. So a window that was opened to sign in
 * hands the visit back to the frame that opened it, which closes the window.
 */
export function handBack(arrival: Arrival): void {
  if (arrival.as === "author") opener?.postMessage({ arrival }, location.origin);
}

/** Goes on to the platform, once this browser can be known again on its way back. */
export function Login(
  { step, onArrive }: { step: LoginStep; onArrive(arrival: Arrival): void },
): VNode {
  const state = useSignal<"leaving" | "stuck" | "blocked" | "opened">("leaving");
  useEffect(() => {
    keepProof(step).then((isKept) => {
      if (isKept) location.replace(step.authUrl);
      else state.value = "stuck";
    });
  }, []);

  function openWindow(): void {
    const opened = open(step.windowUrl);
    state.value = opened ? "opened" : "blocked";
    addEventListener("message", ({ source, origin, data }) => {
      if (!opened || source !== opened || origin !== location.origin || !data?.arrival) return;
      opened.close();
      onArrive(data.arrival);
    });
  }

  if (state.value === "leaving") return <WaitingPage doing="Signing you in…" />;
  if (state.value === "opened") {
    return (
      <MessagePage title="Twintree is open in another window">
        <p>If you have closed it, reload this page of the course.</p>
      </MessagePage>
    );
  }
  if (self === top) {
    return (
      <MessagePage title="This browser keeps no site data">
        <p>Allow it for {location.host}, and open the activity again from the course.</p>
      </MessagePage>
    );
  }
  return (
    <MessagePage title="Open Twintree in a new window">
      <p>Your browser's privacy settings do not let it sign you in inside the course page.</p>
      {state.value === "blocked" && (
        <p class="note warn" role="alert">The window was blocked. Allow pop-ups, and try again.</p>
      )}
      <div>
        <Button kind="primary" icon="open" onClick={openWindow}>Open in a new window</Button>
      </div>
    </MessagePage>
  );
}
