import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useId, useMemo } from "preact/hooks";
import type { Grammar, Rule } from "../../../core/grammar/grammar.ts";
import { classes } from "../../ui/classes.ts";
import { ArrowHead, NonterminalText } from "../../ui/drawing.tsx";
import { Select } from "../../ui/fields.tsx";
import { Nonterminal, SymbolSet } from "../../ui/symbols.tsx";
import { FoldedTable, Section, Wide } from "../lesson.tsx";
import { EM, layoutUnitRules, rulesFrom } from "./unit_layout.ts";

/** A larger graph is drawn from one nonterminal at a time. */
const MOST_DRAWN = 24;

interface UnitGraphProps {
  rules: Rule[];
  grammar: Grammar;
  cycles: string[][];
}

/** The dependency graph of the unit rules, and what each nonterminal reaches in it. */
export function UnitGraph({ rules, grammar, cycles }: UnitGraphProps): VNode {
  const rulesOf = useMemo(() => Map.groupBy(rules, ({ lhs }) => lhs), [rules]);
  const sources = [...rulesOf.keys()];
  const wanted = useSignal("");
  const from = rulesOf.has(wanted.value) ? wanted.value : sources[0];
  const isLarge = rules.length > MOST_DRAWN;
  const part = isLarge ? rulesFrom(from, rulesOf) : rules;
  const reached = (name: string) => [...new Set(rulesFrom(name, rulesOf).map(({ rhs }) => rhs[0]))];
  return (
    <div class={isLarge ? "stack" : "side-by-side"}>
      <Section title="Dependency graph">
        {isLarge && (
          <div class="row small">
            <Select
              label="Draw the graph from"
              value={from}
              options={sources.map((name) => ({ value: name, label: `From ${name}` }))}
              onChange={(name) => wanted.value = name}
            />
            {part.length > MOST_DRAWN && `The nearest ${MOST_DRAWN} of ${part.length} unit rules.`}
          </div>
        )}
        <Drawing rules={part.slice(0, MOST_DRAWN)} cyclic={new Set(cycles.flat())} />
        {cycles.length > 0 && (
          <p class="muted small">
            On a cycle, which a derivation can go round any number of times:{" "}
            <SymbolSet symbols={cycles.flat()} grammar={grammar} />
          </p>
        )}
      </Section>
      <FoldedTable columns={["From", "Unit rules lead to"]} items={sources} limit={6}>
        {(name) => (
          <tr key={name}>
            <th scope="row">
              <Nonterminal name={name} />
            </th>
            <td>
              <SymbolSet symbols={reached(name)} grammar={grammar} limit={8} />
            </td>
          </tr>
        )}
      </FoldedTable>
    </div>
  );
}

function Drawing({ rules, cyclic }: { rules: Rule[]; cyclic: Set<string> }): VNode {
  const arrow = useId();
  const words = rules.map(({ lhs, rhs }) => `${lhs} → ${rhs[0]}`).join(", ");
  const { width, height, nodes, edges } = useMemo(() => layoutUnitRules(rules), [words]);
  return (
    <Wide label="Dependency graph">
      <svg
        class="unit-graph"
        role="img"
        aria-label={words}
        viewBox={`0 0 ${width} ${height}`}
        font-size={EM}
        style={{ "--width": `${width / EM}rem` }}
      >
        <ArrowHead id={arrow} size={8.4} />
        {edges.map(({ path }, i) => (
          <path key={i} class="edge" d={path} marker-end={`url(#${arrow})`} />
        ))}
        {nodes.map(({ name, x, y, width, height }) => (
          <g key={name} class={classes(cyclic.has(name) && "cyclic")}>
            <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={8} />
            <text x={x} y={y + 0.32 * EM}>
              <NonterminalText name={name} />
            </text>
          </g>
        ))}
      </svg>
    </Wide>
  );
}
