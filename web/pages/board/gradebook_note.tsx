import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { GradebookState, Trouble } from "../../../server/lti_protocol.ts";
import { PAGES } from "../../../server/protocol.ts";
import { request } from "../../ui/api.ts";
import { Button } from "../../ui/button.tsx";
import { classes } from "../../ui/classes.ts";
import { useFolded } from "../../ui/folded.tsx";
import { complain } from "../../ui/toast.tsx";
import { counted } from "../../ui/wording.ts";
import type { Feed } from "./feed.ts";

const ASK_MS = 3000;

type Waiting = GradebookState["waiting"];

function reasonFor({ cause, status, origin }: Trouble, platform: string): string {
  const answer = status ? ` (status ${status})` : "";
  return {
    column: `${platform} has named no column for this activity, so no points go there. ` +
      "Make it a graded activity, and open it again.",
    address: `Its column is at ${origin}, which is not a registered address of ${platform}. ` +
      "The operator of this server can add it with “twintree lti allow”.",
    unreachable: `${platform} cannot be reached${answer}.`,
    busy: `${platform} has asked us to slow down.`,
    unauthorized: `${platform} does not let Twintree send points${answer}. ` +
      "Its administrator should check that the tool is active, and that its keys can be fetched.",
    early: `${platform} holds a grade with a later time than ours.`,
    refused: `${platform} has refused them${answer}. ` +
      "It does so for anyone who is not a student there, and once a course has ended.",
  }[cause];
}

/** What has reached the course's gradebook, what has not, and why. */
export default function GradebookNote({ feed }: { feed: Feed }): VNode {
  const state = useSignal<GradebookState | null>(null);
  async function ask(method: "GET" | "POST"): Promise<void> {
    const path = `/api/classes/${feed.id}/gradebook`;
    state.value = await request<GradebookState>(method, path, { key: feed.key.value });
  }
  useEffect(() => {
    // In a tab of its own, the board keeps its key out of the address.
    if (location.hash) history.replaceState({ key: feed.key.value }, "", location.pathname);
    // The board says so when the server is away.
    const look = () => void ask("GET").catch(() => {});
    look();
    const timer = setInterval(() => document.hidden || look(), ASK_MS);
    return () => clearInterval(timer);
  }, []);

  if (!state.value) {
    return (
      <p class="note">
        <strong>Gradebook.</strong>
      </p>
    );
  }
  const { platform, obstacle, arrived, waiting, earlier } = state.value;
  const { problems, closesAt } = feed.info.value!;
  const isClosed = closesAt !== null && closesAt <= feed.now.value;
  const stuck = Map.groupBy(
    obstacle ? [] : waiting.filter(({ trouble }) => trouble),
    ({ trouble, isRetried }) =>
      reasonFor(trouble!, platform) + (isRetried ? " Twintree keeps trying." : ""),
  );
  return (
    <section
      class={classes("note stack tight", (obstacle !== null || stuck.size > 0) && "warn")}
      aria-label="Gradebook"
    >
      <p>
        <strong>Gradebook.</strong> {arrived > 0
          ? `${platform} has the points of ${counted(arrived, "student")}.`
          : `Points go to ${platform} as students earn them.`}
        {waiting.length > 0 && ` Those of ${counted(waiting.length, "student")} are waiting.`}
        {!isClosed && problems.some(({ feedback }) => feedback !== "live") &&
          " A grade that you have put off goes there once it is shown, at the latest on closing."}
      </p>
      {obstacle && <p>{reasonFor(obstacle, platform)}</p>}
      {[...stuck].map(([reason, students]) => <Stuck key={reason} {...{ reason, students }} />)}
      {stuck.size > 0 && (
        <div>
          <Button onClick={() => ask("POST").catch(complain)}>Try again now</Button>
        </div>
      )}
      {earlier.map(({ id, staffKey, title }) => (
        <p key={id}>
          This activity had another sheet before:{" "}
          <a href={PAGES.board(id, staffKey)} target="_blank">{title}</a>.
        </p>
      ))}
    </section>
  );
}

function Stuck({ reason, students }: { reason: string; students: Waiting }): VNode {
  const [shown, more] = useFolded(students, 4);
  return (
    <p>
      {shown.map(({ name, score }, at) => (
        <span key={at}>
          {at > 0 && ", "}
          <bdi>{name}</bdi> ({score.points} of {score.most})
        </span>
      ))}
      {more && [" ", more]}: {reason}
    </p>
  );
}
