// The pricing sheet's tables, which have one row for each layer.
import { blockAddress, cellAddress } from "../../cells/address";
import { attempt, need } from "../../core/outcome";
import { isSpliced, PRICE_LEVEL, type LayerPrice, type Pricing } from "../../programme/prices";
import { keysOf, METHODS, PRINCIPLES, type Method } from "../../programme/settings";
import type { NewChart } from "../../cells/workbook";
import { amountFormat, type BasisCells } from "./basis-rows";
import { input, type Entry, type Figure, type Layout } from "../layout";
import { annualLimit } from "../../core/treaty/treaty";

type TermCells = Readonly<Record<"cover" | "deductible" | "aad" | "reinstatements" | "aal" | "rates", string>>;

/** Fewer than fit in a cell of model text, each with all its digits and its weight. */
const LOSSES_PER_CELL = 1000;
/** The gap, title and headings above the models. */
const MODELS_HEAD = 3;

const nameOf = (i: number) => `Layer ${i + 1}`;

export function addTower(layout: Layout, pricing: Pricing): TermCells[] {
  const format = amountFormat(pricing);
  const most = Math.max(...pricing.layers.map(({ layer }) => layer.rates.length));
  const rateHeadings = Array.from({ length: most }, (_, i) => (most === 1 ? "Reinstatement rate" : `Rate ${i + 1}`));
  layout.section("Tower", most > 1 ? "A layer with one rate has it for all its reinstatements." : undefined);
  layout.headings("Layer", "Cover", "Deductible", "AAD", "Reinstatements", "Annual limit", ...rateHeadings);
  return pricing.layers.map(({ layer }, i) => {
    const [cover, deductible, aad, reinstatements, aal, ...each] = Array.from(
      { length: 5 + layer.rates.length },
      (_, j) => cellAddress(layout.next, j + 1),
    );
    layout.add(
      nameOf(i),
      ...[layer.cover, layer.deductible, layer.aad].map((amount) => input(amount, format)),
      input(layer.reinstatements),
      {
        value: annualLimit(layer),
        formula: `IF(COUNT(${cover},${reinstatements})=2,${cover}*(${reinstatements}+1),"unlimited")`,
        format,
      },
      ...layer.rates.map((rate) => input(rate, "0.0%")),
    );
    return {
      cover,
      deductible,
      aad,
      reinstatements,
      aal,
      rates: each.length > 1 ? `${each[0]}:${each.at(-1)}` : each[0],
    };
  });
}

/** Returns the table for the chart. */
export function addMethods(layout: Layout, pricing: Pricing, basis: BasisCells, tower: readonly TermCells[]) {
  const { losses, threshold, past, target } = basis;
  const format = amountFormat(pricing);
  const methods = keysOf(METHODS);
  const level = `${PRICE_LEVEL * 100}%`;
  layout.section(
    "Expected loss before aggregate terms",
    `The ${level} interval is that of Poisson/Pareto with the fitted alpha, from the uncertainty of alpha and frequency.`,
  );
  const data: NewChart["data"] = { row: layout.next, column: 0, rows: tower.length + 1, columns: methods.length + 1 };
  layout.headings("Layer", ...Object.values(METHODS), `${level} interval: low`, "Median", "High", "Flag");
  pricing.layers.forEach((price, i) => {
    const layer = `${tower[i].cover},${tower[i].deductible}`;
    const formula = (method: Method) =>
      method === "burning-cost"
        ? `RE.BURNING_COST(${losses},${layer},${past},${target})`
        : `RE.EXPERIENCE_RATE(${experienceArguments(method, basis, tower[i])})`;
    const end = (side: "low" | "median" | "high") => ({
      value: attempt(() => need(price.interval)[side]),
      format,
      spilled: true,
    });
    layout.add(
      nameOf(i),
      ...methods.map((method) => ({ value: price.expected[method], formula: formula(method), format })),
      { ...end("low"), formula: `RE.PRICE_INTERVAL(${losses},${threshold},${layer},${past},${target},${PRICE_LEVEL})` },
      end("median"),
      end("high"),
      flag(pricing, price, basis, tower[i]),
    );
  });
  return data;
}

function experienceArguments(method: Method, basis: BasisCells, { cover, deductible }: TermCells): string {
  const { losses, threshold, past, target, alpha, split } = basis;
  const more = method === "poisson-gpd" ? [] : isSpliced(method) ? [alpha, split] : [alpha];
  return [losses, cover, deductible, `"${method}"`, threshold, past, target, ...more].join();
}

function flag({ fit }: Pricing, { layer }: LayerPrice, { losses, threshold }: BasisCells, terms: TermCells): Figure {
  const [under, unreached] = ["Deductible under the threshold", "No loss has reached the top of the cover"];
  const largest = fit.experience.sorted.largest(1);
  const reached = `IF(ISNUMBER(${terms.cover}),MAX(${losses})>=${terms.deductible}+N(${terms.cover}),FALSE)`;
  return {
    value: layer.deductible < fit.threshold ? under : largest >= layer.deductible + layer.cover ? "" : unreached,
    formula: `IF(${terms.deductible}<${threshold},"${under}",IF(${reached},"","${unreached}"))`,
    style: "note",
  };
}

export function addPremiums(
  layout: Layout,
  pricing: Pricing,
  basis: BasisCells,
  tower: readonly TermCells[],
  live: boolean,
): void {
  const { method, principle } = pricing.settings;
  const isEmpirical = method === "burning-cost";
  // A range of losses serves as their severity, but a single number does not.
  const empirical = pricing.fit.experience.losses.length > 1 ? basis.losses : `RE.DISCRETE(${basis.losses})`;
  // A spliced model lists past losses, so its text may run down over several cells.
  const modelRows = isSpliced(method) ? Math.ceil(pricing.fit.experience.losses.length / LOSSES_PER_CELL) : 1;
  const format = amountFormat(pricing);
  layout.section(
    `Premium by ${METHODS[method]}`,
    "The premium is paid up front. With the reinstatement premiums it is expected to earn the loss after terms plus the margin.",
  );
  const factor = layout.line("Loading factor", input(pricing.loadingFactor, "0.0#%"), PRINCIPLES[principle]);
  layout.headings(
    "Layer",
    "Frequency",
    "Loss after terms",
    "Margin",
    "Base premium",
    "Loading",
    "Premium",
    "Rate on line",
    "Payback in years",
  );
  const firstModel = layout.next + tower.length + MODELS_HEAD;
  pricing.layers.forEach((price, i) => {
    const { cover, deductible, aad, aal, reinstatements, rates } = tower[i];
    const [frequency, ceded, margin, base, loading, premium] = [1, 2, 3, 4, 5, 6].map((j) =>
      cellAddress(layout.next, j),
    );
    const model = { row: firstModel + i * modelRows, column: 2, rows: modelRows, columns: 1 };
    const [yearly, severity] = isEmpirical
      ? [`${basis.count}*${basis.target}/${basis.past}`, empirical]
      : [cellAddress(model.row, 1), blockAddress(model)];
    const layer = `${frequency},${severity},${cover},${deductible}`;
    const row: Entry[] = [
      nameOf(i),
      { value: attempt(() => need(price.model).frequency.mean), formula: yearly, format: "#,##0.000" },
      { value: price.ceded, formula: `RE.PANJER_AGG(${layer},${aad},${aal})`, format },
      {
        value: price.margin,
        formula:
          principle === "mean" ? `${factor}*${ceded}` : `RE.LOADING("${principle}",${factor},${layer},${aad},${aal})`,
        format,
      },
      {
        value: price.base,
        formula: `IF(ISNUMBER(${cover}),RE.REINST_PREMIUM(${layer},${reinstatements},${rates},${aad}),${ceded})`,
        format,
      },
      { value: price.loading, formula: `IF(${ceded}>0,${margin}*${base}/${ceded},0)`, format },
      { value: price.premium, formula: `${base}+${loading}`, format, style: "result" },
      { value: price.rateOnLine ?? "", formula: `IF(ISNUMBER(${cover}),${premium}/${cover},"")`, format: "0.00%" },
      {
        value: price.payback ?? "",
        formula: `IF(ISNUMBER(${cover}),IF(${premium}>0,${cover}/${premium},""),"")`,
        format: "#,##0.0",
      },
    ];
    layout.add(...row);
  });
  if (!live || isEmpirical) return;
  layout.section("Models for the aggregate terms");
  layout.headings("Layer", "Frequency", "Severity");
  tower.forEach((terms, i) => {
    layout.add(nameOf(i), {
      formula: `RE.EXPERIENCE_MODEL(${experienceArguments(method, basis, terms)})`,
      format: "#,##0.000",
    });
    for (let row = 1; row < modelRows; row++) layout.add();
  });
}
