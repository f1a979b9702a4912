import "./short_code.css";
import type { VNode } from "preact";

/** A join code or a room code, in two halves that are easy to read out. */
export function ShortCode({ code }: { code: string }): VNode {
  const half = Math.ceil(code.length / 2);
  return <span class="short-code" translate={false}>{code.slice(0, half)} {code.slice(half)}</span>;
}
