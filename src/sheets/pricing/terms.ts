// The layers as they are priced: with the index clause, and with no figures at all while an input is refused.
import { CLAUSE_FIELDS } from "../../programme/fields/fields";
import { FINE_FACTOR } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Draft } from "./draft";
import { UNLIMITED } from "./formulas";
import type { Inputs, PayoutInputs } from "./inputs";
import { FIGURES } from "./labels";

export interface Terms extends Readonly<Record<"cover" | "deductible" | "aad" | "limit", Ref>> {
  /** The rates of a layer's reinstatements, as one argument. */
  rates(layer: number): string;
  readonly payout?: Payout;
}

export interface Payout {
  readonly riskFree: Ref;
  readonly presentValue: Ref;
  /** The shares, and the clause if there is one, as the arguments of RE.INDEX_CLAUSE. */
  readonly pattern: string;
  readonly indexFactor?: Ref;
}

export function addTerms(draft: Draft, inputs: Inputs, isRefused: string): Terms {
  const { amount, sheets } = draft;
  const { tower } = inputs;
  const payout = inputs.payout && addPayout(draft, inputs.payout);
  const factor = payout?.indexFactor;
  const indexed = (cell: Ref) =>
    `IF(${isRefused},NA(),IF(ISNUMBER(${cell}),${cell}${factor ? `*${factor}` : ""},${UNLIMITED}))`;

  sheets.Workings.section("Terms as priced", ...(factor ? ["With the factor of the index clause."] : []));
  const table = sheets.Workings.layers(draft.programme.layers.length);
  const column = (heading: string, given: Ref) => table.each(heading, (at) => indexed(at(given)), amount);
  const cover = column("Cover", tower.cover);
  const deductible = column("Deductible", tower.deductible);
  const aad = column("AAD", tower.aad);
  const aal = column("AAL", tower.aal);
  const limit = table.each("Annual limit", (at) => annualLimit(at(cover), at(tower.reinstatements), at(aal)), amount);
  const rates = (layer: number) => `FILTER(${tower.rates.at(layer)},ISNUMBER(${tower.rates.at(layer)}),0)`;
  return { cover, deductible, aad, limit, rates, payout };
}

/** MIN passes over a cell that holds "unlimited". */
export function annualLimit(cover: Ref, reinstatements: Ref, aal: Ref): string {
  return `IF(COUNT(${cover},${reinstatements})=2,MIN(${aal},(${reinstatements}+1)*${cover}),${aal})`;
}

function addPayout({ sheets, refusals }: Draft, { year, share, riskFree, clause }: PayoutInputs): Payout {
  const sheet = sheets.Workings;
  sheet.section("Payout");
  const table = sheet.table(
    "At the end of year",
    Array.from({ length: year.block.rows }, (_, i) => i + 1),
  );
  const presentValue = table.each("Present value of 1", (at) => `1/(1+${riskFree})^${at(year)}`, FINE_FACTOR);
  if (!clause) return { riskFree, presentValue, pattern: `${share}` };

  const ratio = table.each("Index ratio", (at) => `(1+${clause.rate})^${at(year)}`, FINE_FACTOR);
  const pattern = `${share},${ratio},${clause.clause},${clause.margin},${clause.basis}`;
  sheet.row();
  const indexFactor = sheet.figure(FIGURES.indexFactor, `RE.INDEX_CLAUSE(${pattern})`, "0.0000");
  refusals.require(
    CLAUSE_FIELDS.margin.label,
    `ISNUMBER(${indexFactor})`,
    "The index clause has no factor. A full clause takes no margin, and the other two need one.",
  );
  return { riskFree, presentValue, pattern, indexFactor };
}
