// What all SVG exports share.
import { codePointText } from "./latex_text.ts";

/** In pixels. */
export const FONT_SIZE = 20;

const FONTS = "'Libertinus Serif', 'Times New Roman', 'Liberation Serif', Times, serif";

export interface Picture {
  svg: string;
  title: string;
  width: number;
  height: number;
  /** Where a preview that is too narrow for it begins to look. */
  rootX: number;
}

/** XML cannot hold most control characters even as references, so they are spelled out. */
export function escaped(text: string): string {
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => `U+${codePointText(character)}`);
}

/** Black on white, in a file that refers to nothing outside itself. Text is centred by default. */
export function picture(title: string, across: number, down: number, parts: string[]): Picture {
  const [width, height] = [across, down].map(Math.ceil);
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escaped(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    `<g font-family="${FONTS}" font-size="${FONT_SIZE}" text-anchor="middle" xml:space="preserve">`,
    ...parts,
    "</g>",
    "</svg>\n",
  ].join("\n");
  return { svg, title, width, height, rootX: 0 };
}
