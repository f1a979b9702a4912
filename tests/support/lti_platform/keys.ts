import { exportJWK, generateKeyPair, type JWTPayload, SignJWT, UnsecuredJWT } from "jose";
import type { Kind } from "./site.ts";

export type Signer =
  | "present"
  /** Canvas's earlier key, which it still publishes. */
  | "past"
  /** A stranger's key under the platform's kid. */
  | "forged"
  /** A stranger's key under a kid of its own. */
  | "unknown"
  /** `alg: none`. */
  | "unsigned"
  /** HS256, with the published key as the secret. */
  | "symmetric";

async function makePair() {
  const { privateKey, publicKey } = await generateKeyPair("RS256");
  return { privateKey, jwk: await exportJWK(publicKey) };
}

type Pair = Awaited<ReturnType<typeof makePair>>;
type Key = Pair & { kid: string };

// An RSA key is slow to make, so a process shares a few. Each platform starts at another of them.
const POOL_SIZE = 5;
const pool: Promise<Pair>[] = [];
let stranger: Promise<Pair> | undefined;
let platforms = 0;

/** Moodle publishes one key. Canvas publishes a past, a present and a future one. */
export class Keys {
  readonly #keys: Key[] = [];
  #next = platforms++;

  static async create(kind: Kind): Promise<Keys> {
    const keys = new Keys();
    const made = Array.from({ length: kind === "canvas" ? 3 : 1 }, () => keys.#make());
    keys.#keys.push(...await Promise.all(made));
    return keys;
  }

  async #make(): Promise<Key> {
    const pair = await (pool[this.#next++ % POOL_SIZE] ??= makePair());
    return { ...pair, kid: crypto.randomUUID() };
  }

  /** In Moodle once, and in Canvas twice, makes the present key one that no tool has seen. */
  async rotate(): Promise<void> {
    this.#keys.push(await this.#make());
    this.#keys.shift();
  }

  published() {
    return { keys: this.#keys.map(({ jwk, kid }) => ({ ...jwk, kid, alg: "RS256", use: "sig" })) };
  }

  async sign(claims: JWTPayload, signer: Signer = "present"): Promise<string> {
    if (signer === "unsigned") return new UnsecuredJWT(claims).encode();
    const { kid, jwk, privateKey } = this.#keys[signer === "past" ? 0 : this.#keys.length >> 1];
    const token = new SignJWT(claims);
    if (signer === "symmetric") {
      const secret = new TextEncoder().encode(JSON.stringify(jwk));
      return token.setProtectedHeader({ typ: "JWT", alg: "HS256", kid }).sign(secret);
    }
    const isStranger = signer === "forged" || signer === "unknown";
    return token
      .setProtectedHeader({
        typ: "JWT",
        alg: "RS256",
        kid: signer === "unknown" ? crypto.randomUUID() : kid,
      })
      .sign(isStranger ? (await (stranger ??= makePair())).privateKey : privateKey);
  }
}
