/**
 * The page's style sheet holds every CSS file that is imported plainly, and the first paint waits
 * for it. Those of this folder are imported as text instead, and so come with their code.
 */
export function adoptStyles(css: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
