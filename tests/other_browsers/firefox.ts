import puppeteer from "puppeteer-core";
import { type Visitor, WINDOW } from "./visitor.ts";

/** Debian's firefox-esr, over WebDriver BiDi. */
export async function startFirefox(): Promise<Visitor> {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: "/usr/bin/firefox-esr",
    defaultViewport: WINDOW,
    timeout: 120_000,
  });
  // In the tab that it starts with, the page never gets the focus.
  const page = await browser.newPage();
  let frame = page.mainFrame();
  return {
    name: "Firefox",
    async open(address) {
      await page.goto(address);
      frame = page.mainFrame();
    },
    reload: async () => void await page.reload(),
    async enterFrame() {
      frame = await page.waitForFrame((frame) => frame.parentFrame() !== null);
    },
    evaluate: <Value>(expression: string) => frame.evaluate(expression) as Promise<Value>,
    click: (selector) => frame.click(selector),
    type: (text) => page.keyboard.type(text),
    [Symbol.asyncDispose]: () => browser.close(),
  };
}
