import temml from "temml";

/** In ems and in points: no rule or space may be larger. */
const LARGEST: [number, number] = [10, 100];

/** A formula as MathML, or null if it cannot be read. */
export function setMaths(tex: string, displayMode: boolean): Element | null {
  const host = document.createElement("span");
  try {
    temml.render(tex, host, { displayMode, throwOnError: true, trust: false, maxSize: LARGEST });
  } catch {
    return null;
  }
  // A label would be an id, and could take the place of one of the page's own.
  for (const labelled of host.querySelectorAll("[id]")) labelled.removeAttribute("id");
  // Left alone, a browser takes these from a font of maths, which many devices lack.
  for (const name of host.querySelectorAll("mi:not([mathvariant])")) {
    if (/^[A-Za-zα-ω]$/.test(name.textContent!)) name.classList.add("variable");
  }
  return host;
}
