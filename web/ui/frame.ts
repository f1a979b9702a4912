import { useEffect } from "preact/hooks";
import { absoluteUrl } from "./api.ts";

const LEAST_HEIGHT = 480;
const MOST_HEIGHT = 900;
const AFTER_CLICK_MS = 1500;

/** The HTML that shows one of the /embed/ pages in a course page. */
export function frameSnippet(path: string, title: string): string {
  const escape = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<iframe src="${escape(absoluteUrl(path))}" title="${escape(title)}" width="100%" ` +
    `height="${LEAST_HEIGHT}" allow="clipboard-write"></iframe>`;
}

/** The page's height, were nothing in it cut off by an element marked `data-scrolls`. */
function wantedHeight(): number {
  const hidden = [...document.querySelectorAll("[data-scrolls]")]
    .map((element) => element.scrollHeight - element.clientHeight);
  const height = document.documentElement.scrollHeight + Math.max(0, ...hidden);
  return Math.min(MOST_HEIGHT, Math.max(LEAST_HEIGHT, height));
}

/** Asks a course page to make the frame tall enough. Canvas listens; others ignore it. */
export function useFrameResize(embedded: boolean): void {
  useEffect(() => {
    if (!embedded || self === top) return;
    let asked = 0;
    let clickedAt = -Infinity;
    const noteClick = () => clickedAt = Date.now();
    addEventListener("click", noteClick);
    const timer = setInterval(() => {
      // A new height moves things, so for someone at work in the frame only their own click may.
      const isInUse = document.hasFocus() || document.body.matches(":hover");
      if (isInUse && Date.now() - clickedAt > AFTER_CLICK_MS) return;
      const height = wantedHeight();
      // Only ever taller, so that the course page does not jump about under its reader.
      if (height <= asked) return;
      asked = height;
      parent.postMessage({ subject: "lti.frameResize", height }, "*");
    }, 500);
    return () => {
      clearInterval(timer);
      removeEventListener("click", noteClick);
    };
  }, [embedded]);
}
