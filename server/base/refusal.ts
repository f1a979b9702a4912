import { CLOSE } from "../protocol.ts";

/** Close codes after which a client comes back. */
export const RETRY_CLOSE = { failed: 1011, busy: 1013 } as const;

const KINDS = {
  bad_request: { status: 400, closeCode: CLOSE.badMessage },
  no_key: { status: 401, closeCode: CLOSE.noKey },
  wrong_key: { status: 403, closeCode: CLOSE.wrongKey },
  wrong_code: { status: 403, closeCode: CLOSE.wrongKey },
  not_found: { status: 404, closeCode: CLOSE.notFound },
  conflict: { status: 409, closeCode: CLOSE.badMessage },
  over_limit: { status: 413, closeCode: CLOSE.overLimit },
  too_many_requests: { status: 429, closeCode: RETRY_CLOSE.busy },
  unavailable: { status: 503, closeCode: RETRY_CLOSE.busy },
} as const;

type Kind = typeof KINDS[keyof typeof KINDS];

/** Why a request or a socket is turned down, in words for the person who sent it. */
export class Refusal extends Error {
  readonly status: Kind["status"];
  readonly closeCode: number;

  constructor(readonly code: keyof typeof KINDS, message: string) {
    super(message);
    this.status = KINDS[code].status;
    this.closeCode = KINDS[code].closeCode;
  }
}

export const RESTARTING = new Refusal("unavailable", "The server is restarting.");
