import type { VNode } from "preact";
import { PAGES } from "../../../../server/protocol.ts";
import { frameSnippet } from "../../../ui/frame.ts";
import { Form } from "../../../ui/form.tsx";
import { CopyField } from "../../../ui/copy.tsx";
import { Dialog } from "../../../ui/dialog.tsx";
import { Disclosure } from "../../../ui/folded.tsx";
import { replaceJoinCode } from "../class_actions.ts";
import { Invitation, LoopbackWarning, ProjectInvitation } from "../invitation.tsx";
import type { DialogProps } from "./dialog_props.ts";

export function InviteDialog({ feed, onClose }: DialogProps): VNode {
  const { title, joinUrl, joinCode } = feed.info.value!;
  return (
    <Dialog title="Invite students" onClose={onClose}>
      <Invitation feed={feed} />
      <div>
        <ProjectInvitation feed={feed} />
      </div>
      <CopyField label="Join link" text={joinUrl} />
      <CopyField
        label="HTML for a course page"
        text={frameSnippet(new URL(PAGES.embeddedJoin(joinCode), joinUrl).href, title)}
        hint="Students join, pair up and work inside the frame."
      />
      <LoopbackWarning feed={feed} />
      <Disclosure summary="Has the join code leaked?">
        <Form action="Replace the join code" kind="danger" onSubmit={() => replaceJoinCode(feed)}>
          <p class="small">
            The old code, link and course page then let nobody new in. Those who have joined keep
            their rooms.
          </p>
        </Form>
      </Disclosure>
    </Dialog>
  );
}
