import type { VNode } from "preact";
import type { NullableSymbol, Remainder } from "../../../core/normal_forms/step.ts";
import type { WorkedStep } from "../../engine/answers/normal_forms/stage.ts";
import { Nonterminal, RuleView, SymbolSet } from "../../ui/symbols.tsx";
import { countText } from "../../ui/wording.ts";
import { FoldedTable, InWords } from "../lesson.tsx";
import { UnitGraph } from "./unit_graph.tsx";

/** What a step had to find out before it could change anything. */
export function Findings({ step }: { step: WorkedStep }): VNode | null {
  const set = (label: string, symbols: string[]) => (
    <p>
      <strong>{label}:</strong> <SymbolSet symbols={symbols} grammar={step.before} />
    </p>
  );
  switch (step.kind) {
    case "epsilon":
      return (
        <div class="stack tight">
          {set("Nullable", step.nullable.map(({ symbol }) => symbol))}
          {step.nullable.length > 0 && <NullableTable nullable={step.nullable} step={step} />}
        </div>
      );
    case "unit":
      return step.graph.length > 0
        ? <UnitGraph rules={step.graph} grammar={step.before} cycles={step.cycles} />
        : null;
    case "useless":
      return (
        <div>
          {set("Non-generating", step.nonGenerating)}
          {set("Then unreachable", step.unreachable)}
        </div>
      );
    case "left-recursion":
      return (
        <div class="stack tight">
          {set("Left-recursive", step.cycles.flat())}
          <Remainders remainders={step.remainders} />
        </div>
      );
    case "left-corner":
      return <Remainders remainders={step.remainders} />;
    case "substitute":
      return (
        <p>
          <strong>In this order:</strong>{" "}
          <InWords items={step.order}>{(name) => <Nonterminal name={name} />}</InWords>
        </p>
      );
    default:
      return null;
  }
}

function NullableTable(
  { nullable, step }: { nullable: NullableSymbol[]; step: WorkedStep },
): VNode {
  return (
    <FoldedTable
      class="narrow"
      columns={["Symbol", "Nullable by", "Trees of ε"]}
      items={nullable}
      limit={8}
    >
      {({ symbol, rule, trees }) => (
        <tr key={symbol}>
          <th scope="row">
            <Nonterminal name={symbol} />
          </th>
          <td>
            <RuleView rule={rule} grammar={step.before} />
          </td>
          <td>{countText(trees)}</td>
        </tr>
      )}
    </FoldedTable>
  );
}

function Remainders({ remainders }: { remainders: Remainder[] }): VNode {
  return (
    <FoldedTable class="narrow" columns={["New", "Derives"]} items={remainders} limit={6}>
      {({ name, whole, corner }) => (
        <tr key={name}>
          <th scope="row">
            <Nonterminal name={name} />
          </th>
          <td>
            the rest of <Nonterminal name={whole} />, once it has begun with{" "}
            <Nonterminal name={corner} />
          </td>
        </tr>
      )}
    </FoldedTable>
  );
}
