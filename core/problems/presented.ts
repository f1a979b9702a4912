import { Allowance } from "../base/allowance.ts";
import { groupBy } from "../base/group_by.ts";
import { counted } from "./message.ts";
import type { Check } from "./problem.ts";

const RANKS = ["mistake", "consequence", "unfilled", "open", "met"] as const;
type Rank = typeof RANKS[number];

/** Each rank has its own room, so that many mistakes never hide what is right. */
const BYTES_PER_RANK = 10_000;
const BYTES_FOR_FURTHER_FIELDS = 6000;

function rankOf({ status, followsFromMistake, unfilled }: Check): Rank {
  if (status !== "unmet") return status;
  return followsFromMistake ? "consequence" : unfilled ? "unfilled" : "mistake";
}

/** In the order in which to look at them. Those past a rank's room are summed up in one. */
export function presented(checks: Check[]): Check[] {
  const ranked = groupBy(checks, rankOf);
  return RANKS.flatMap((rank) => {
    const all = ranked.get(rank) ?? [];
    const room = new Allowance(BYTES_PER_RANK);
    const shown = all.filter((check, at) => room.take([JSON.stringify(check)]) || at === 0);
    return shown.length < all.length ? [...shown, summed(all.slice(shown.length))] : shown;
  });
}

function summed(checks: Check[]): Check {
  const [{ status, followsFromMistake, unfilled }] = checks;
  const room = new Allowance(BYTES_FOR_FURTHER_FIELDS);
  return {
    name: "more",
    status,
    message: `${counted(checks.length, "more check is", "more checks are")} ${status}.`,
    fields: checks.flatMap(({ fields = [] }) => fields).filter((field) => room.take([field])),
    ...followsFromMistake && { followsFromMistake },
    ...unfilled && { unfilled },
  };
}
