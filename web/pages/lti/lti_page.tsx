import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { type Arrival, LTI_PATHS, type Step } from "../../../server/lti_protocol.ts";
import { request } from "../../ui/api.ts";
import { Button } from "../../ui/button.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { MessagePage, WaitingPage } from "../../ui/message_page.tsx";
import { handBack, Login } from "./login.tsx";
import { takeProof } from "./proof.ts";

const Picker = lazy(() => import("./picker.tsx"));
const StudentPage = lazy(() => import("./student_page.tsx"));
const BoardPage = lazy(() => import("../board/board_page.tsx"));

const step: Step = JSON.parse(document.getElementById("step")?.textContent ?? '{"step":"resume"}');

/** Each step of a launch from Canvas or Moodle, and then what it leads to. */
export default function LtiPage(): VNode {
  const arrival = useSignal<Arrival | undefined>(
    step.step === "resume" ? history.state?.arrival : undefined,
  );
  const failure = useSignal("");

  // In the history a reload finds the visit again, and no address gives it away.
  function arrive(found: Arrival): void {
    history.replaceState({ arrival: found }, "", LTI_PATHS.work);
    arrival.value = found;
    handBack(found);
  }

  useEffect(() => {
    if (step.step !== "launch") return;
    const { state } = step;
    takeProof(step)
      .then((proof) => request<Arrival>("POST", LTI_PATHS.enter, { body: { state, proof } }))
      .then(arrive, (error: Error) => failure.value = error.message);
  }, []);

  if (arrival.value) return <Destination arrival={arrival.value} />;
  switch (step.step) {
    case "login":
      return <Login step={step} onArrive={arrive} />;
    case "launch":
      return failure.value
        ? <Refused title="The activity cannot be opened" message={failure.value} />
        : <WaitingPage doing="Signing you in…" />;
    case "resume":
      return <Refused title="Open this from your course" message="That is how you sign in." />;
    case "refused":
      return <Refused {...step} />;
    case "registered":
      return <Registered platform={step.platform} />;
  }
}

function Destination({ arrival }: { arrival: Arrival }): VNode {
  if (arrival.as === "author") return <Picker {...arrival} />;
  if (arrival.as === "student") return <StudentPage ticket={arrival.ticket} />;
  return <BoardPage id={arrival.classId} fragment={arrival.staffKey} embedded />;
}

function Refused({ title, message }: { title: string; message: string }): VNode {
  return (
    <MessagePage title={title}>
      <p role="alert">{message}</p>
    </MessagePage>
  );
}

function Registered({ platform }: { platform: string }): VNode {
  const finish = () => (opener ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
  return (
    <MessagePage title={`Twintree is registered with ${platform}`}>
      <p>
        {platform === "Moodle"
          ? "Moodle lists it as pending. Activate it, and set it to show in the activity chooser."
          : "Turn it on there, and make it available to courses."}
      </p>
      <div>
        <Button kind="primary" onClick={finish}>Finish</Button>
      </div>
    </MessagePage>
  );
}
