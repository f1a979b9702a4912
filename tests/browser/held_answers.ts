/**
 * Runs in a page before its own scripts. It holds back what the server says of the analysis, for
 * this long or until `heldAnswers[i].deliver()`, and lets edits and all else pass.
 */
export function holdAnswers(milliseconds: number): void {
  const TWINTREE_MESSAGE = 100;
  const heldAnswers: { text: string; deliver(): void }[] = [];
  Object.assign(globalThis, { heldAnswers });
  const { set } = Object.getOwnPropertyDescriptor(WebSocket.prototype, "onmessage")!;
  Object.defineProperty(WebSocket.prototype, "onmessage", {
    set(listener: ((event: MessageEvent) => void) | null) {
      set!.call(
        this,
        listener && ((event: MessageEvent) => {
          const bytes = new Uint8Array(event.data);
          const text = bytes[0] === TWINTREE_MESSAGE ? new TextDecoder().decode(bytes) : "";
          if (!/^[^{]*\{+"type":"(analysis|progress)/.test(text)) return listener(event);
          const deliver = () => listener(event);
          if (Number.isFinite(milliseconds)) setTimeout(deliver, milliseconds);
          else heldAnswers.push({ text, deliver });
        }),
      );
    },
  });
}
