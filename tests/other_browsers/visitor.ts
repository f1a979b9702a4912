/** A person at a browser: the little that both drivers are asked to do. */
export interface Visitor extends AsyncDisposable {
  name: string;
  open(address: string): Promise<void>;
  reload(): Promise<void>;
  /** From now until the next `open`, all else happens in the page's first frame. */
  enterFrame(): Promise<void>;
  /** Gives the value of a JavaScript expression. */
  evaluate<Value>(expression: string): Promise<Value>;
  click(selector: string): Promise<void>;
  /** Presses keys where the focus is. */
  type(text: string): Promise<void>;
}

export const WINDOW = { width: 1366, height: 768 };
