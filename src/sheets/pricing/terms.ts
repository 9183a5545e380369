// The layers as they are held against the losses: with the index clause, over what they see of a loss, and with no figures at all while an input is refused.
import { CLAUSE_FIELDS } from "../../programme/fields/fields";
import { FINE_FACTOR, RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Draft } from "./draft";
import { times, UNLIMITED, type Term } from "./formulas";
import type { Inputs, PayoutInputs } from "./inputs";
import { FIGURES, LAYER_FIGURES } from "./labels";
import type { SlipInputs } from "./slip-inputs";

export interface Terms extends Readonly<Record<"cover" | "deductible" | "aad" | "limit", Ref>> {
  /** The rates of a layer's reinstatements, as one argument. */
  rates(layer: number): string;
  readonly payout?: Payout;
}

export interface Payout {
  readonly riskFree: Ref;
  readonly presentValue: Ref;
  /** The shares, and a layer's clause if it has one, as the arguments of RE.INDEX_CLAUSE. */
  pattern(layer: number): string;
  /** Missing without any index clause. */
  readonly clause?: { factor(layer: number): Ref; aggregates(layer: number): Ref };
}

export function addTerms(draft: Draft, inputs: Inputs, isRefused: string, unit: Ref | undefined): Terms {
  const { amount, sheets } = draft;
  const { tower } = inputs;
  const payout = inputs.payout && addPayout(draft, inputs.payout, inputs.slip.clause);
  const clause = payout?.clause;
  const notes = [
    ...(clause ? ["With the factor of the index clause."] : []),
    ...(unit
      ? ["Over what the layers see of each unit of loss, so that they meet the losses as these are given."]
      : []),
  ];
  sheets.Workings.section("Terms as priced", ...notes);
  const table = sheets.Workings.layers(draft.programme.layers.length);
  const column = (heading: string, given: Ref, factor?: (layer: number) => Term) =>
    table.each(
      heading,
      (at, i) =>
        `IF(${isRefused},NA(),IF(ISNUMBER(${at(given)}),${at(given)}${times(factor?.(i))}${unit ? `/${unit}` : ""},${UNLIMITED}))`,
      amount,
    );
  const each = clause && ((layer: number) => clause.factor(layer));
  const yearly = clause && ((layer: number) => `IF(${clause.aggregates(layer)}="fixed",1,${clause.factor(layer)})`);
  const cover = column("Cover", tower.cover, each);
  const deductible = column("Deductible", tower.deductible, each);
  const aad = column("AAD", tower.aad, yearly);
  const aal = column("AAL", tower.aal, yearly);
  const limit = table.each("Annual limit", (at) => annualLimit(at(cover), at(tower.reinstatements), at(aal)), amount);
  const rates = (layer: number) => `FILTER(${tower.rates.at(layer)},ISNUMBER(${tower.rates.at(layer)}),0)`;
  return { cover, deductible, aad, limit, rates, payout };
}

/** MIN passes over a cell that holds "unlimited". */
export function annualLimit(cover: Ref, reinstatements: Ref, aal: Ref): string {
  return `IF(COUNT(${cover},${reinstatements})=2,MIN(${aal},(${reinstatements}+1)*${cover}),${aal})`;
}

const NO_FACTOR = "has no factor. It needs an index growth. A full clause takes no margin, and the other two need one.";

function addPayout(draft: Draft, inputs: PayoutInputs, own: SlipInputs["clause"]): Payout {
  const { sheets, refusals } = draft;
  const { year, share, riskFree, clause } = inputs;
  const sheet = sheets.Workings;
  sheet.section("Payout");
  const table = sheet.table(
    "At the end of year",
    Array.from({ length: year.block.rows }, (_, i) => i + 1),
  );
  const presentValue = table.each("Present value of 1", (at) => `1/(1+${riskFree})^${at(year)}`, FINE_FACTOR);
  if (!clause)
    return { riskFree, presentValue, pattern: () => `${share}`, ...(own && addOwnClauses(draft, inputs, own)) };

  const ratio = table.each("Index ratio", (at) => `(1+${clause.rate})^${at(year)}`, FINE_FACTOR);
  const pattern = `${share},${ratio},${clause.clause},${clause.margin},${clause.basis}`;
  sheet.row();
  const indexFactor = sheet.figure(FIGURES.indexFactor, `RE.INDEX_CLAUSE(${pattern})`, "0.0000");
  refusals.require(CLAUSE_FIELDS.margin.label, `ISNUMBER(${indexFactor})`, `The index clause ${NO_FACTOR}`);
  const common = { pattern: () => pattern, clause: { factor: () => indexFactor, aggregates: () => clause.aggregates } };
  return { riskFree, presentValue, ...(own ? addOwnClauses(draft, inputs, own) : common) };
}

/** A layer without a clause gets a full one on an index that stands still. */
function addOwnClauses(
  { programme, sheets, refusals }: Draft,
  { year, share, clause: common }: PayoutInputs,
  own: NonNullable<SlipInputs["clause"]>,
): Pick<Payout, "pattern" | "clause"> {
  sheets.Workings.section("Index clause of each layer");
  const table = sheets.Workings.layers(programme.layers.length);
  /** `none` is for a layer without a clause, and `blank` for an own clause that does not say. */
  const used = (member: keyof typeof own, none: Term, blank: Term, format?: string) =>
    table.each(
      `${CLAUSE_FIELDS[member].label} used`,
      (at) => {
        const [kind, cell] = [at(own.clause), at(own[member])];
        return `IF(${kind}="",${common?.[member] ?? none},IF(${kind}="none",${none},IF(${cell}="",${blank},${cell})))`;
      },
      format,
    );
  const [clause, margin] = [used("clause", '"full"', '"full"'), used("margin", 0, 0, RATE)];
  const [basis, aggregates] = [used("basis", '"european"', '"european"'), used("aggregates", '"indexed"', '"indexed"')];
  const rate = used("rate", 0, common?.rate ?? "NA()", RATE);
  const pattern = (i: number) => `${share},(1+${rate.at(i)})^${year},${clause.at(i)},${margin.at(i)},${basis.at(i)}`;
  const factors = table.each(
    LAYER_FIGURES.indexFactor,
    (at, i) => `IF(${at(rate)}=0,1,RE.INDEX_CLAUSE(${pattern(i)}))`,
    "0.0000",
  );
  programme.layers.forEach((_, i) => {
    const name = `layer ${i + 1}`;
    refusals.require(`Index clause: ${name}`, `ISNUMBER(${factors.at(i)})`, `The index clause of ${name} ${NO_FACTOR}`);
  });
  return { pattern, clause: { factor: (i) => factors.at(i), aggregates: (i) => aggregates.at(i) } };
}
