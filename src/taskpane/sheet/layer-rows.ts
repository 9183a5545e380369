// The pricing sheet's tables, which have one row for each layer.
import { cellAddress } from "../address";
import { attempt, need } from "../outcome";
import { isSpliced, PRICE_LEVEL, type LayerPrice, type Pricing } from "../price/prices";
import { annualLimit } from "../price/tower";
import { keysOf, METHODS, PRINCIPLES, type Method } from "../settings/settings";
import type { NewChart } from "../workbook";
import { amountFormat, type BasisCells } from "./basis-rows";
import { input, type Entry, type Figure, type Layout } from "./layout";

type TermCells = Readonly<Record<"cover" | "deductible" | "aad" | "reinstatements" | "aal" | "rates", string>>;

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

/** Returns the table for the chart, and each layer's cell for the chosen method. */
export function addMethods(layout: Layout, pricing: Pricing, basis: BasisCells, tower: readonly TermCells[]) {
  const { losses, threshold, past, target, alpha, split } = basis;
  const format = amountFormat(pricing);
  const methods = keysOf(METHODS);
  const level = `${PRICE_LEVEL * 100}%`;
  layout.section(
    "Expected loss before aggregate terms",
    `The ${level} interval is that of Poisson/Pareto with the fitted alpha, from the uncertainty of alpha and frequency.`,
  );
  const data: NewChart["data"] = { row: layout.next, column: 0, rows: tower.length + 1, columns: methods.length + 1 };
  layout.headings("Layer", ...Object.values(METHODS), `${level} interval: low`, "Median", "High", "Flag");
  const chosen = pricing.layers.map((price, i) => {
    const layer = `${tower[i].cover},${tower[i].deductible}`;
    const formula = (method: Method) => {
      if (method === "burning-cost") return `RE.BURNING_COST(${losses},${layer},${past},${target})`;
      const more = method === "poisson-gpd" ? "" : isSpliced(method) ? `,${alpha},${split}` : `,${alpha}`;
      return `RE.EXPERIENCE_RATE(${losses},${layer},"${method}",${threshold},${past},${target}${more})`;
    };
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
    return cellAddress(layout.next - 1, 1 + methods.indexOf(pricing.settings.method));
  });
  return { data, chosen };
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
  expected: readonly string[],
): void {
  const { method, principle } = pricing.settings;
  const { severity } = basis;
  const format = amountFormat(pricing);
  layout.section(
    `Premium by ${METHODS[method]}`,
    "The premium is paid up front. With the reinstatement premiums it is expected to earn the loss after terms plus the margin.",
  );
  const factor = layout.line("Loading factor", input(pricing.loadingFactor, "0.0#%"), PRINCIPLES[principle]);
  layout.headings(
    "Layer",
    "Losses a year",
    "Loss after terms",
    "Margin",
    "Base premium",
    "Loading",
    "Premium",
    "Rate on line",
    "Payback in years",
  );
  pricing.layers.forEach((price, i) => {
    const { cover, deductible, aad, aal, reinstatements, rates } = tower[i];
    const [frequency, ceded, margin, base, loading, premium] = [1, 2, 3, 4, 5, 6].map((j) =>
      cellAddress(layout.next, j),
    );
    const layer = `${frequency},${severity},${cover},${deductible}`;
    const yearly = isSpliced(method)
      ? `${expected[i]}/RE.LAYER_MEAN(${severity},${cover},${deductible})`
      : method === "burning-cost"
        ? `${basis.count}*${basis.target}/${basis.past}`
        : // Passes on the method's error, so that a deductible under the threshold gets no price that is too low.
          `IF(ISNUMBER(${expected[i]}),${basis.frequency},${expected[i]})`;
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
}
