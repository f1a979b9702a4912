import type { FilesInUse } from "../service_worker.ts";

/** Has the browser keep each file that this page loads. It can do so on HTTPS and on localhost. */
export async function keepPageOffline(): Promise<void> {
  try {
    await navigator.serviceWorker.register("/service_worker.js", { scope: "/room/" });
  } catch {
    return;
  }
  const registration = await navigator.serviceWorker.ready;
  const build = document.querySelector<HTMLMetaElement>("meta[name=build]")!.content;
  new PerformanceObserver((loaded) => {
    const assets = loaded.getEntries().map(({ name }) => name)
      .filter((url) => url.startsWith(`${location.origin}/assets/`));
    registration.active?.postMessage({ build, assets } satisfies FilesInUse);
  }).observe({ type: "resource", buffered: true });
}
