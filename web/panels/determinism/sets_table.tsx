import type { VNode } from "preact";
import type { Member, SetName, SetsRow } from "../../engine/answers/parsers/sets.ts";
import { useFolded } from "../../ui/folded.tsx";
import { Nonterminal, Terminal } from "../../ui/symbols.tsx";

const MOST_IN_A_CELL = 16;

interface SetsTableProps {
  rows: SetsRow[];
  /** Where `rows` are only the first of more. */
  total?: number;
  chosen: SetName | null;
  onChoose(name: SetName): void;
}

export function SetsTable({ rows, total, chosen, onChoose }: SetsTableProps): VNode {
  const [shown, more] = useFolded(rows, 16, total);
  return (
    <div class="scrolled-table sets">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">
              <span class="visually-hidden">Nonterminal</span>
            </th>
            <th scope="col">FIRST</th>
            <th scope="col">FOLLOW</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ nonterminal, ...sets }) => (
            <tr key={nonterminal}>
              <th scope="row">
                <Nonterminal name={nonterminal} />
              </th>
              {(["first", "follow"] as const).map((set) => (
                <td key={set}>
                  <button
                    type="button"
                    aria-pressed={chosen?.set === set && chosen.nonterminal === nonterminal}
                    onClick={() => onChoose({ set, nonterminal })}
                  >
                    <span class="visually-hidden">{`${set.toUpperCase()}(${nonterminal}) = `}</span>
                    <Members members={sets[set]} limit={MOST_IN_A_CELL} />
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}

/** A set in braces, with its fresh members highlighted. */
export function Members(
  { members, limit = Infinity }: { members: Member[]; limit?: number },
): VNode {
  if (members.length === 0) return <>∅</>;
  const rest = members.length - limit;
  return (
    <>
      <span class="muted">{"{\u00a0"}</span>
      {members.slice(0, limit).flatMap(({ symbol, isFresh }, at) => {
        const name = symbol === null ? "ε" : <Terminal key={at} name={symbol} />;
        return [
          at > 0 && [<span key="comma" class="muted">,</span>, " "],
          isFresh ? <mark key={at}>{name}</mark> : name,
        ];
      })}
      <span class="muted">{rest > 0 && ` and ${rest} more`}{"\u00a0}"}</span>
    </>
  );
}
