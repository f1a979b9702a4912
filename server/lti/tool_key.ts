import { createPublicKey } from "node:crypto";
import {
  calculateJwkThumbprint,
  exportJWK,
  generateKeyPair,
  type JWK,
  type JWTPayload,
  SignJWT,
} from "jose";
import type { PlatformStore } from "../storage/lti/store.ts";

export const ALGORITHM = "RS256";

const SIGNED_FOR_S = 300;
/** A platform whose clock is a little behind ours would refuse a message from its future. */
const BACKDATED_S = 10;

async function newKey(): Promise<string> {
  const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
  const key = await exportJWK(privateKey);
  return JSON.stringify({ ...key, kid: await calculateJwkThumbprint(key) });
}

/** The key with which we sign. It is made when first needed, and all nodes share it. */
export class ToolKey {
  #key: Promise<JWK> | null = null;

  constructor(private readonly platforms: PlatformStore) {}

  async publicJwk(): Promise<JWK> {
    const { kty, n, e, kid } = await this.#private();
    return { kty, n, e, kid, alg: ALGORITHM, use: "sig" };
  }

  async publicPem(): Promise<string> {
    const key = createPublicKey({ key: { ...await this.publicJwk() }, format: "jwk" });
    return key.export({ type: "spki", format: "pem" }).toString();
  }

  async sign(claims: JWTPayload): Promise<string> {
    const key = await this.#private();
    const now = Math.floor(Date.now() / 1000);
    return await new SignJWT({ ...claims, iat: now - BACKDATED_S, exp: now + SIGNED_FOR_S })
      .setProtectedHeader({ alg: ALGORITHM, typ: "JWT", kid: key.kid }).sign(key);
  }

  #private(): Promise<JWK> {
    return this.#key ??= this.#load().catch((error) => {
      this.#key = null;
      throw error;
    });
  }

  async #load(): Promise<JWK> {
    return JSON.parse(await this.platforms.key() ?? await this.platforms.keepKey(await newKey()));
  }
}
