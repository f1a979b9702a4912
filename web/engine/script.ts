import { signal } from "@preact/signals";

const RETRY_MS = 2000;
/** A page that is out of sight paints no frame. */
const LONGEST_FRAME_MS = 1000;

/** Whether the last try to fetch the workers' script failed. */
export const engineIsAway = signal(false);

/** A frame with `sandbox="allow-scripts"` can start a classic worker from a blob, and no other. */
async function fetchAsBlob(address: string): Promise<string | null> {
  try {
    const response = await fetch(address);
    return response.ok ? URL.createObjectURL(await response.blob()) : null;
  } catch {
    return null;
  }
}

function afterPaint(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}

/** The address from which workers start. It keeps trying until the server gives the script. */
export async function fetchScript(): Promise<string> {
  const address = document.querySelector<HTMLMetaElement>("meta[name=engine]")!.content;
  // The page shows what it has first, and the script does not compete with that.
  await afterPaint();
  for (;;) {
    const script = await fetchAsBlob(address);
    engineIsAway.value = script === null;
    if (script) return script;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
