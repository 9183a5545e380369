// The sheet of triangles: the counts above the threshold and each layer's recoveries, their links, and what has emerged.
import { LEAST_BASE, LEAST_LINK } from "../../core/development/emergence";
import { valuationYearsOf } from "../../programme/development";
import { LINK_FIELD, TERM_FIELDS } from "../../programme/fields/fields";
import type { Links } from "../../programme/programme";
import { input, type Entry } from "../builder/cell";
import { AMOUNT, FINE_FACTOR, RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import { withinLimit, orDash } from "./claims";
import type { Costs } from "./costs";
import type { Draft } from "./draft";
import type { Experience } from "./experience";
import { isAbove, NONE, orDefault, recoveries } from "./formulas";
import { linkLabels } from "./labels";
import type { Terms } from "./terms";
import { yearLabels } from "./years";

export interface Triangles {
  /** What each layer's burning cost is scaled by. */
  readonly pastVolumes: readonly Ref[];
}

/** Nothing without late claims. The years get their shares from the triangle of the counts. */
export function addTriangles(draft: Draft, past: Experience, terms: Terms, costs: Costs): Triangles | undefined {
  const { programme, sheets } = draft;
  const { years, losses, fit } = past;
  const { year, valuations, limit, table } = losses;
  const late = years?.late;
  if (!late || !year || !valuations) return undefined;
  const sheet = sheets.Triangles;
  sheet.note(
    "Claims are indexed and within their limits, and grow as they did. A selected link replaces the computed one.",
  );
  sheet.figure(
    `${TERM_FIELDS.tail.label} used`,
    `${past.inputs.years?.tail}`,
    FINE_FACTOR,
    "Type it on the sheet of inputs. It is in every amount.",
  );

  const format = orDash(draft);
  const counts = `(${losses.excluded}<>"yes")*ISNUMBER(MATCH(${year},${years.year},0))`;
  const share = losses.givenCosts && `IF(${losses.reported}>0,${losses.givenCosts}/${losses.reported},0)`;
  const aged = valuations.map((valuation, j) => {
    const whole = `${counts}*${late.atItsAge(valuation, year)}`;
    const amount = table.spill(`As if at valuation ${j + 1}`, withinLimit(whole, limit), format);
    const withCosts = share && costs.withOwn(amount, `${share}*${whole}`);
    return {
      amount,
      burnt: withCosts
        ? table.spill(`With costs at valuation ${j + 1}`, withCosts, format)
        : (costs.withOwn(amount, 0) ?? amount),
    };
  });

  const [first] = valuationYearsOf(programme);
  const period = (programme.years ?? []).map((each) => each.year).sort((a, b) => a - b);
  const add = (layer: number | undefined, measure: (at: (typeof aged)[number]) => string, links: Links = []) => {
    const cellAt = (row: number, age: number) => {
      const at = aged[period[row] + age - first] as (typeof aged)[number] | undefined;
      return at && `SUMPRODUCT((${year}=${years.year.at(row)})*${measure(at)})`;
    };
    const ages = period.map((each) => first + valuations.length - each);
    return addTriangle(draft, { layer, years: years.year, volumes: late.wholeVolume, ages, cellAt, links });
  };
  late.countShares = add(undefined, ({ amount }) => isAbove(amount, fit?.threshold ?? 0), programme.countLinks);
  const pastVolumes = programme.layers.map(({ links }, i) => {
    const measure = ({ burnt }: (typeof aged)[number]) =>
      `${recoveries(burnt, terms.cover.at(i), terms.deductible.at(i))}${costs.unit ? `*${costs.unit}` : ""}`;
    const shares = add(i, measure, links);
    const parts = period.map((_, row) => `${late.wholeVolume.at(row)}*${late.shareThatCounts(row, shares)}`);
    return sheet.result(`Past volume of layer ${i + 1}`, parts.join("+"), AMOUNT);
  });
  return { pastVolumes };
}

interface Triangle {
  /** Missing for the counts. */
  readonly layer?: number;
  readonly years: Ref;
  readonly volumes: Ref;
  /** How many ages each year has reached. */
  readonly ages: readonly number[];
  /** Nothing at an age that was not valued. */
  cellAt(row: number, age: number): string | undefined;
  readonly links: Links;
}

/** As `emergenceOf`. Gives the column of shares. */
function addTriangle(draft: Draft, { layer, years, volumes, ages, cellAt, links }: Triangle): Ref {
  const sheet = draft.sheets.Triangles;
  const labels = linkLabels(layer);
  const format = layer === undefined ? AMOUNT : draft.amount;
  const count = Math.max(...ages.map((age) => age - 1), links.length);
  sheet.section(layer === undefined ? "Claims above the threshold" : `Recoveries of layer ${layer + 1}`);
  const table = sheet.table("Year", yearLabels(years));
  const columns = Array.from({ length: count + 1 }, (_, age) =>
    table.column(`Age ${age + 1}`, (row) => ({ formula: cellAt(row, age), format })),
  );
  /** Of a column, over the years that were valued at both ages. */
  const total = (column: Ref, age: number, later: number) => {
    const rows = ages.flatMap((_, row) => (cellAt(row, age) && cellAt(row, later) ? row : []));
    return rows.length > 0 ? `SUM(${column.rows(rows[0], rows.length)})` : "0";
  };
  /** A row with a cell under each age that a link starts from. */
  const row = (label: string, entryAt: (age: number) => Entry, length = count) => {
    const cells = sheet.block([label], [Array.from({ length }, (_, age) => entryAt(age))]);
    return (age: number) => cells.column(age);
  };
  const figures = (label: string, formula: (age: number) => string, shown: string, length?: number) =>
    row(label, (age) => ({ formula: () => formula(age), format: shown, align: "right" }), length);

  sheet.row();
  const from = figures("Years in the link, at this age", (age) => total(columns[age], age, age + 1), format);
  const to = figures("The same years, at the next", (age) => total(columns[age + 1], age, age + 1), format);
  const rate: (age: number) => Ref = figures(
    "Expected for a unit of volume",
    (age) => {
      const own = `IF(${total(columns[age], age, age)}=0,0,${total(columns[age], age, age)}/${total(volumes, age, age)})`;
      const carried = age > 0 && `${rate(age - 1)}*N(${computed(age - 1)})`;
      return carried ? `IF(${carried}>0,${carried},${own})` : own;
    },
    "0.00E+00",
  );
  const base = figures(
    "Base of the link",
    (age) => `MAX(${from(age)},${LEAST_BASE}*${rate(age)}*${total(volumes, age, age + 1)})`,
    layer === undefined ? "#,##0.0" : format,
  );
  const computed: (age: number) => Ref = figures(
    labels.computed,
    (age) =>
      `IF(${from(age)}=${to(age)},1,IF(${base(age)}>0,MAX(1+(${to(age)}-${from(age)})/${base(age)},${LEAST_LINK}),${NONE}))`,
    FINE_FACTOR,
  );
  const selected = row(labels.selected, (age) => input(links[age] ?? undefined, FINE_FACTOR));
  const share: (age: number) => Ref = figures(
    "Share emerged at this age",
    (age) => {
      if (age === count) return "1";
      const used = orDefault(selected(age), computed(age));
      return `IF(ISNUMBER(${used}),${share(age + 1)}/${used},0)`;
    },
    RATE,
    count + 1,
  );
  if (count > 0) {
    const cells = selected(0).through(selected(count - 1));
    const holds = `SUMPRODUCT(1*IF(ISNUMBER(${cells}),${cells}<=0,${cells}<>""))=0`;
    draft.refusals.require(
      labels.selected,
      holds,
      `${labels.selected}: give numbers above 0. Blank: ${LINK_FIELD.blank}.`,
    );
  }
  return table.each("Emerged", (_, i) => (ages[i] > 0 ? `${share(ages[i] - 1)}` : "0"), RATE);
}
