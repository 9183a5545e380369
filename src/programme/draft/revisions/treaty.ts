// What a slip says of the whole treaty, read or read again into a draft, together with its layers.
import { showDate } from "../../../cells/dates";
import type { Numbers } from "../../../cells/numbers";
import type { LossList } from "../../../readers/losses/loss-list";
import type { TowerChoices, TowerReading } from "../../../readers/tower/read-tower";
import { inLowerCase, type Field } from "../../fields/field";
import { TERM_FIELDS } from "../../fields/fields";
import { keysOf } from "../../programme";
import type { Draft, SlipFacts, TableSource } from "../draft";
import { inceptionOf, withInception } from "../period";
import { incomeOf, withIncome } from "../volumes";
import type { Occasion, Revision } from "./revision";
import { towerOf, withSlip } from "./slip";

/** Nothing if it states none. */
export function factsOf({ inception, basis, costs, volume }: TowerReading): SlipFacts | undefined {
  const stated = Object.entries({ inception, basis, costs, volume }).filter(([, value]) => value !== undefined);
  return stated.length > 0 ? Object.fromEntries(stated) : undefined;
}

/** A fact is taken where the draft has none, or has what the slip said before. Any other is the user's, and stays. */
export function withTreaty(
  draft: Draft,
  list: LossList | undefined,
  { source, reading }: { readonly source: TableSource<TowerChoices>; readonly reading: TowerReading },
  occasion: Occasion,
  numbers: Numbers,
): Revision {
  const layers = withSlip(draft, source, towerOf(reading.layers), occasion, numbers);
  const facts = factsOf(reading);
  const changes = [...layers.changes];
  let members: Partial<Draft> = {
    ...layers.members,
    slip: layers.members.slip && { ...layers.members.slip, facts, expiringRates: reading.expiringRates },
  };
  for (const name of keysOf<keyof SlipFacts>({ inception: 0, basis: 0, costs: 0, volume: 0 })) {
    const now = { ...draft, ...members };
    const own = { inception: inceptionOf(now, list), basis: now.basis, costs: now.costs, volume: incomeOf(now, list) }[
      name
    ];
    const [before, stated] = [draft.slip?.facts?.[name], facts?.[name]];
    if (stated === undefined || stated === own || (occasion === "edited" && stated === before)) continue;
    const { label, kind, words }: Field = TERM_FIELDS[name];
    const show = (value: number | string) =>
      typeof value === "string"
        ? inLowerCase(words?.[value] ?? value)
        : kind === "date"
          ? showDate(value)
          : numbers.amount(value);
    const isUsers = own !== undefined && own !== before;
    const start = withInception(facts?.inception);
    if (
      isUsers ||
      (name === "inception" && own === undefined && (now.treatyYear ?? start.treatyYear) !== start.treatyYear)
    ) {
      changes.push(
        `${label}: the slip has ${show(stated)}, but the programme keeps ${show(own ?? `${now.treatyYear}`)}.`,
      );
      continue;
    }
    const taken =
      name === "inception" ? start : name === "volume" ? withIncome(now, list, facts?.volume) : { [name]: stated };
    members = { ...members, ...taken };
    changes.push(`${label}: ${own === undefined ? "" : `${show(own)} → `}${show(stated)}.`);
  }
  return { members, changes };
}
