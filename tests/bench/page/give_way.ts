const GROUP = "/proc/self/autogroup";

/**
 * Lets Chromium go before the servers, which a student's device does not run. Linux shares the
 * processor among sessions before it looks at priorities, and Chromium starts a session of its own.
 */
export function giveWayToBrowser(): void {
  try {
    const before = Deno.readTextFileSync(GROUP).trim().split(" ").at(-1)!;
    Deno.writeTextFileSync(GROUP, "19");
    addEventListener("unload", () => Deno.writeTextFileSync(GROUP, before));
  } catch {
    // This system does not group by session.
  }
}
