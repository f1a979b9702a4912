import type { VNode } from "preact";
import type { WitnessForm } from "../../../core/problems/form.ts";
import { WithGiven } from "../given.tsx";
import { Derivations } from "./derivation.tsx";

const TITLES = ["First derivation", "Second derivation"];

export function Witness({ form: { grammar, tokens, derivations } }: { form: WitnessForm }): VNode {
  const parts = derivations.map((view, at) => ({ view, title: TITLES[at] }));
  return (
    <WithGiven {...{ grammar, tokens }} isWide>
      <Derivations {...{ grammar, parts }} />
    </WithGiven>
  );
}
