// The inputs of each layer: its terms, its reinstatements and the offer for it.
import { defaultMethod } from "../../programme/defaults";
import { LAYER_FIELDS, RATE_FIELD } from "../../programme/fields/fields";
import { hasPast, type ProgrammeLayer } from "../../programme/programme";
import { OFFERS, type FURTHER_TERMS } from "../../programme/tower";
import type { Ref } from "../builder/ref";
import type { Draft } from "./draft";
import { isOneOf, UNLIMITED } from "./formulas";
import { inputColumn, layerTable, noteOf, type InputTable } from "./input-cells";
import { rateLabel } from "./labels";

type Always = Exclude<keyof typeof LAYER_FIELDS, "method" | "weight" | (typeof FURTHER_TERMS)[number]>;

export interface TowerInputs extends Readonly<Record<Always, Ref>> {
  /** Missing where exposure is all that there is. */
  readonly method?: Ref;
  /** Present where there are both experience and exposure. */
  readonly weight?: Ref;
  /** The rate for all, and then one for each reinstatement. A row has only one kind. */
  readonly rates: Ref;
}

/** Few slips have more reinstatements at different rates. */
const ROOM_FOR_RATES = 4;

export function addTowerInputs(draft: Draft): TowerInputs {
  const { programme } = draft;
  const { layers, exposure } = programme;
  const isWeighed = exposure && hasPast(programme);
  const column = (table: InputTable, member: keyof typeof LAYER_FIELDS, covers?: Ref) => {
    const values = layers.map((layer) => layer[member] ?? (member === "method" ? defaultMethod(programme) : undefined));
    return inputColumn(draft, table, LAYER_FIELDS[member], values, covers);
  };

  const notes = [
    ...(hasPast(programme) ? [`Method. ${noteOf(LAYER_FIELDS.method)}`] : []),
    ...(isWeighed ? ["Weight. Of an experience method against exposure. Blank: its credibility."] : []),
  ];
  const terms = layerTable(draft, "Layers", notes);
  const [cover, deductible] = [column(terms, "cover"), column(terms, "deductible")];
  const amounts = { cover, deductible, aad: column(terms, "aad", cover), aal: column(terms, "aal", cover) };
  const method = hasPast(programme) ? column(terms, "method") : undefined;
  const weight = isWeighed ? column(terms, "weight") : undefined;
  if (method) requireMethods(draft, terms, method, weight);

  const paid = layerTable(draft, "Reinstatements", [
    "Give one rate for all of a layer's, or one for each. 0% is free.",
  ]);
  const reinstatements = column(paid, "reinstatements");
  const rates = addRates(draft, paid, reinstatements);

  const offer = layerTable(draft, "Offer", [
    "For 100% of the layer. Give an amount, a rate on income or a rate on line.",
  ]);
  const offers = {
    offered: column(offer, "offered"),
    share: column(offer, "share"),
    offeredRate: column(offer, "offeredRate"),
    offeredRateOnLine: column(offer, "offeredRateOnLine"),
    minimumPremium: column(offer, "minimumPremium", cover),
  };
  offer.rows.forEach((row, i) => {
    const require = (holds: string, text: string) => draft.refusals.require(`${offer.title}: ${row}`, holds, text);
    require(`COUNT(${OFFERS.map((member) => offers[member].at(i)).join()})<=1`, `The offer of ${row} must stand in one column only.`);
    require(`OR(${offers.offeredRateOnLine.at(i)}="",ISNUMBER(${cover.at(i)}))`, `A rate on line of ${row} needs a limited cover.`);
  });
  return { ...amounts, ...offers, method, weight, reinstatements, rates };
}

function requireMethods({ refusals }: Draft, { title, rows }: InputTable, methods: Ref, weights?: Ref): void {
  rows.forEach((row, i) => {
    const [method, weight] = [methods.at(i), weights?.at(i)];
    const needsExposure = isOneOf(method, ["exposure", "blend"]);
    const [holds, message] = weight
      ? [
          `OR(${weight}="",NOT(${needsExposure}),AND(${method}="exposure",${weight}=0))`,
          `Weight of ${row} belongs to an experience method. Clear it, or change the method.`,
        ]
      : [`NOT(${needsExposure})`, `Method of ${row} needs exposure, and the programme has none.`];
    refusals.require(`${title}: ${row}`, holds, message);
  });
}

/** One rate for all has a column to itself, or clearing the second of two rates would make the first serve for both. */
function addRates(draft: Draft, table: InputTable, counts: Ref): Ref {
  const written = draft.programme.layers.map(ratesByColumn);
  const room = Math.max(ROOM_FOR_RATES, ...written.map(({ length }) => length));
  const columns = Array.from({ length: room + 1 }, (_, j) =>
    inputColumn(
      draft,
      { ...table, title: j === 0 ? table.title : `Rates from ${j - ((j - 1) % ROOM_FOR_RATES)}` },
      { ...RATE_FIELD, label: rateLabel(j), blank: "none" },
      written.map((rates) => rates[j]),
    ),
  );
  const rates = columns[0].through(columns[room]);
  table.rows.forEach((row, i) => {
    const [count, forAll, each] = [counts.at(i), columns[0].at(i), columns[1].through(columns[room]).at(i)];
    const needsNone = written[i].length === 0 ? `OR(${count}=0,${count}=${UNLIMITED})` : `${count}=0`;
    const isOneForEach = `AND(COUNT(${each})=${count},SUMPRODUCT(ISNUMBER(${each})*(SEQUENCE(1,${room})>${count}))=0)`;
    draft.refusals.require(
      `${table.title}: ${row}`,
      `IF(COUNT(${each})=0,OR(ISNUMBER(${forAll}),${needsNone}),AND(${forAll}="",${isOneForEach}))`,
      `The reinstatements of ${row} need one rate for all, or else just one for each. 0% is free.`,
    );
  });
  return rates;
}

function ratesByColumn({ rates = [], reinstatements }: ProgrammeLayer): (number | undefined)[] {
  if (rates.length <= 1) return [...rates];
  return [undefined, ...rates.slice(0, Number(reinstatements))];
}
