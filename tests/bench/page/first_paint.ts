import type { Site } from "../../browser/browser.ts";
import { createRoom, EXPRESSIONS } from "../../browser/room.ts";

/** A lecture hall's Wi-Fi. On loopback, files that nothing waits for would be there at once too. */
const LINK = {
  offline: false,
  latency: 40,
  downloadThroughput: 5e6 / 8,
  uploadThroughput: 5e6 / 8,
};

interface Moment {
  at: number;
  /** Of the files that had arrived by then, as they were sent. */
  bytes: number;
}

/** Runs in the page before its own scripts. */
function watch(): void {
  async function firstFrameWith(selector: string): Promise<number> {
    do await new Promise(requestAnimationFrame); while (!document.querySelector(selector));
    return performance.now();
  }
  Object.assign(globalThis, { firstFrames: [".cm-line", "figure.tree"].map(firstFrameWith) });
}

/** A first visit to a room: the frame that shows its text, and the one that shows its trees. */
export async function firstPaint(site: Site): Promise<{ room: Moment; trees: Moment }> {
  const page = await site.visit("about:blank");
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  await devTools.send("Network.emulateNetworkConditions", LINK);
  await page.addInitScript(watch);
  await page.goto((await createRoom(site, EXPRESSIONS, ["id + id * id"])).editUrl);
  const [room, trees] = await page.evaluate(async () => {
    const times: number[] = await Promise.all(Reflect.get(globalThis, "firstFrames"));
    const files = ["navigation", "resource"]
      .flatMap((type) => performance.getEntriesByType(type) as PerformanceResourceTiming[]);
    return times.map((at) => ({
      at,
      bytes: files.filter(({ responseEnd }) => responseEnd <= at)
        .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
    }));
  });
  return { room, trees };
}
