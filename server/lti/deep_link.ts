import type { Sheet } from "../../core/problems/sheet.ts";
import { newKey } from "../base/keys.ts";
import { LTI_PATHS } from "../lti_protocol.ts";
import { mostPoints } from "../sheet_protocol.ts";
import type { Store } from "../storage/store.ts";
import { CLAIM, COURSE_HISTORY, LINKING_CLAIM, LTI_VERSION } from "./claims.ts";
import { NOT_REGISTERED } from "./launches.ts";
import type { Ticket } from "./tickets.ts";
import type { ToolKey } from "./tool_key.ts";

const MOODLE_MAXIMUM = 100;

/** Moodle's form takes only a whole number, by default up to 100. It scales each score to that. */
function columnMaximum(points: number, isMoodle: boolean): number {
  const fits = !isMoodle || (Number.isInteger(points) && points <= MOODLE_MAXIMUM);
  return fits ? points : MOODLE_MAXIMUM;
}

/** Stores the sheet, and gives the signed answer that makes an activity of it. */
export async function deepLink(
  { lti }: Store,
  key: ToolKey,
  { platformId, courseId, deploymentId, data, isMoodle }: Ticket<"author">,
  { title, intro, problems }: Sheet,
): Promise<string> {
  const platform = await lti.platforms.get(platformId);
  if (!platform) throw NOT_REGISTERED;
  const id = newKey();
  await lti.activities.addSheet({ id, platformId, courseId, sheet: { title, intro, problems } });
  const scoreMaximum = columnMaximum(mostPoints(problems), isMoodle);
  return await key.sign({
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: newKey(),
    [`${CLAIM}message_type`]: "LtiDeepLinkingResponse",
    [`${CLAIM}version`]: LTI_VERSION,
    [`${CLAIM}deployment_id`]: deploymentId,
    [`${LINKING_CLAIM}data`]: data,
    [`${LINKING_CLAIM}content_items`]: [{
      type: "ltiResourceLink",
      title,
      // Given an address, Moodle forgets which tool it came from, and guesses by the domain.
      ...!isMoodle && { url: platform.toolOrigin + LTI_PATHS.launch },
      custom: { sheet: id, ...COURSE_HISTORY },
      ...scoreMaximum > 0 && { lineItem: { scoreMaximum } },
    }],
  });
}
