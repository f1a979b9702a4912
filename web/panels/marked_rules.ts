import { useEffect } from "preact/hooks";
import type { Rule } from "../../core/grammar/grammar.ts";
import type { Session } from "../session/session.ts";

/** Marks these rules in the editor for as long as the component is shown. */
export function useMarkedRules({ view }: Session, rules: Rule[]): void {
  useEffect(() => {
    view.markedRules.value = rules;
    return () => {
      if (view.markedRules.peek() === rules) view.markedRules.value = [];
    };
  }, [JSON.stringify(rules.map(({ lhs, rhs }) => [lhs, rhs]))]);
}
