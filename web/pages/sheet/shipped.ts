/** The files in sheets/, in the order of a course. */
export const SHIPPED = [
  {
    name: "designing-grammars",
    title: "Designing grammars",
    about: "From a language in words to its rules.",
  },
  { name: "ambiguity", title: "Ambiguity", about: "Find two trees, then leave only one." },
  {
    name: "normal-forms-and-cyk",
    title: "Normal forms and CYK",
    about: "Convert a grammar, and fill the table.",
  },
  { name: "ll-parsing", title: "LL parsing", about: "FIRST, FOLLOW, tables and traces." },
  { name: "lr-parsing", title: "LR parsing", about: "Items, tables, traces and conflicts." },
];

export async function shippedText(name: string): Promise<string> {
  const response = await fetch(`/sheets/${encodeURIComponent(name)}.md`).catch(() => null);
  if (!response?.ok) throw new Error("The sheet could not be fetched. Try again.");
  return await response.text();
}
