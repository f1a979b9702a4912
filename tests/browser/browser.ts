import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { eventually, PATIENCE_MS } from "../support/eventually.ts";
import { startServer, type TestServer } from "../support/server.ts";

export { eventually };

/** What a test makes a page throw on purpose. */
export const PLANTED = "A planted fault";

/**
 * Chromium heeds only its last such list, so this holds what matters of Playwright's too. The first
 * three each cost a process for every window, even in a browser that shows none.
 */
const UNUSED_FEATURES = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "SpareRendererForSitePerProcess",
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
];

export interface Site extends AsyncDisposable {
  server: TestServer;
  /** Opens an address, or a path on the server, as a person with a browser of their own. */
  visit(address: string, options?: BrowserContextOptions): Promise<Page>;
  /** Closes everyone's browser, and fails if any page threw or broke the security policy. */
  dismiss(): Promise<void>;
}

async function findChromium(): Promise<string> {
  const folders = Deno.env.get("PATH")?.split(delimiter) ?? [];
  const installed = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  return installed ?? await (await import("@sparticuz/chromium")).default.executablePath();
}

/** A frame in another site's page gets no cookie, and no storage unless that is partitioned. */
export async function launchChromium({ partitionsStorage = false } = {}): Promise<Browser> {
  const executablePath = await findChromium();
  const unused = UNUSED_FEATURES.concat(partitionsStorage ? [] : "ThirdPartyStoragePartitioning");
  return await chromium.launch({ executablePath, args: [`--disable-features=${unused}`] });
}

/** Starts the real server, and a real Chromium unless it is lent one. */
export async function openSite(lent?: Promise<Browser>, start = startServer): Promise<Site> {
  const [server, browser] = await Promise.all([start(), lent ?? launchChromium()]);
  const faults: string[] = [];

  async function visit(address: string, options?: BrowserContextOptions): Promise<Page> {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      // One would fetch the whole page a second time for each visitor.
      serviceWorkers: "block",
      ...options,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on("weberror", (fault) => faults.push(fault.error().stack ?? String(fault.error())));
    context.on("console", (message) => {
      // CodeMirror catches what its plugins throw, and only logs it.
      if (/Content.Security.Policy|CodeMirror/i.test(message.text())) faults.push(message.text());
    });
    const page = await context.newPage();
    await page.goto(new URL(address, server.url).href);
    return page;
  }

  async function dismiss(): Promise<void> {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const unplanned = faults.splice(0).filter((fault) => !fault.includes(PLANTED));
    assert.deepEqual(unplanned, [], "A page threw, or broke the content security policy");
  }

  return {
    server,
    visit,
    dismiss,
    [Symbol.asyncDispose]: () =>
      dismiss().finally(() => Promise.all([lent ?? browser.close(), server.stop()])),
  };
}

let sharedSite: Promise<Site> | undefined;

/** One test, whose steps each start with nobody there. All tests share a server and a Chromium. */
export function browserTests(name: string, steps: Record<string, (site: Site) => Promise<void>>) {
  Deno.test.afterAll(async () => {
    const site = await sharedSite;
    sharedSite = undefined;
    await site?.[Symbol.asyncDispose]();
  });
  Deno.test({ name, sanitizeOps: false, sanitizeResources: false }, async (test) => {
    const site = await (sharedSite ??= openSite());
    for (const [name, step] of Object.entries(steps)) {
      await test.step(name, () => step(site).finally(site.dismiss));
    }
  });
}

/** Fails on any violation that axe finds, in the light or the dark. */
export async function assertAccessible(page: Page): Promise<void> {
  await page.locator(".stale").first().waitFor({ state: "detached" });
  if (!await page.evaluate(() => "axe" in globalThis)) await page.evaluate(`${axe.source}; null`);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    // Nothing but colour differs between the two.
    const rules = colorScheme === "dark" ? { runOnly: ["color-contrast"] } : {};
    const options: axe.RunOptions = { ...rules, resultTypes: ["violations"] };
    const violations = await page.evaluate(
      async (options) => (await axe.run(options)).violations,
      options,
    );
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`)
    );
    assert.deepEqual(found, [], `axe finds violations in the ${colorScheme}:\n${found.join("\n")}`);
  }
}
