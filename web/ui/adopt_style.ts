/**
 * For a style sheet that is imported as text. It then comes with its own chunk, where one that is
 * imported as CSS comes with every room's first load.
 */
export function adoptStyle(css: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets.push(sheet);
}
