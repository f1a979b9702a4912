/** What a key types between two texts: its own, with `joint` on each side that lacks one. */
export function joined(before: string, text: string, after: string, joint: string): string {
  const mark = joint.trim();
  const isParted = (side: string, edge: (side: string) => string) =>
    side.trim() === "" || (mark ? edge(side.trim()) === mark : edge(side) === joint);
  return (isParted(before, (side) => side.slice(-1)) ? "" : joint) + text +
    (isParted(after, (side) => side[0]) ? "" : joint);
}
