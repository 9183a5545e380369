import type { ReactNode } from "react";
import type { Numbers } from "../../cells/numbers";
import { toDigits } from "../../core/numerics/round-amounts";
import { PRICE_LEVEL } from "../../programme/defaults";
import { keysOf, METHODS, type Method } from "../../programme/programme";
import type { Appraisal } from "../../programme/rate-programme";
import type { LayerFigures, LayerRating } from "../../programme/rating";
import { layerName } from "../../programme/tower";
import { FigureTable } from "../ui/FigureTable";
import { Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";

interface TableProps {
  readonly appraisal: Appraisal;
  /** The inputs have changed since: the rows keep their place, but show no figure that could be taken for current. */
  readonly stale: boolean;
}

interface Line {
  readonly label: string;
  readonly name: keyof LayerFigures | Method;
  readonly strong?: boolean;
  readonly show?: (value: number) => string;
}

/** At 320 px, the characters that fit beside the labels, and what the space between two columns takes of them. */
const [ROOM, GAP] = [33, 1];

function valueOf(layer: LayerRating, name: Line["name"]): number | undefined {
  return name in METHODS ? layer.expected[name as Method] : layer[name as keyof LayerFigures];
}

/** Writes figures. One that has no answer is a dash with the number of its reason, and `notes` lists those. */
function figureWriter(numbers: Numbers, stale: boolean) {
  const reasons: string[] = [];
  const cell = (layer: LayerRating, { name, show = numbers.amount }: Pick<Line, "name" | "show">): ReactNode => {
    const [value, reason] = [valueOf(layer, name), layer.missing[name]];
    if (reason && !reasons.includes(reason)) reasons.push(reason);
    if (stale) return "…";
    if (!reason) return value === undefined ? "" : show(value);
    return (
      <span title={reason}>
        –<sup style={{ lineHeight: 0 }}>{reasons.indexOf(reason) + 1}</sup>
      </span>
    );
  };
  const notes = () =>
    reasons.map((reason, i) => (
      <Hint key={reason}>
        <sup style={{ lineHeight: 0 }}>{i + 1}</sup> {reason}
      </Hint>
    ));
  return { cell, notes };
}

const applies = (layers: readonly LayerRating[]) => (line: Line) =>
  layers.some((layer) => valueOf(layer, line.name) !== undefined || line.name in layer.missing);

/** A column for each layer. Layers that do not fit side by side go on in a further table. */
function LayerTables({
  appraisal: { rating, prices },
  stale,
  label,
  lines,
}: TableProps & { readonly label: string; readonly lines: Line[] }) {
  const numbers = useNumbers();
  const { cell, notes } = figureWriter(numbers, stale);
  const { layers } = rating;
  const shown = lines.filter(applies(layers));
  const names = prices.map(({ layer }) => layerName(layer, numbers).replace(" xs", "\nxs"));
  const texts = layers.flatMap((layer) =>
    shown.map(({ name, show = numbers.amount }) => show(valueOf(layer, name) ?? 0)),
  );
  const widest = Math.max(...[...texts, ...names.flatMap((name) => name.split("\n"))].map(({ length }) => length));
  const tables = Math.ceil(layers.length / Math.max(Math.floor(ROOM / (widest + GAP)), 1));
  const across = Math.ceil(layers.length / tables);
  const parts = Array.from({ length: tables }, (_, part) => {
    const [from, to] = [part * across, Math.min((part + 1) * across, layers.length)];
    const rows = shown.map((line) => ({ ...line, cells: layers.slice(from, to).map((layer) => cell(layer, line)) }));
    return (
      <FigureTable
        key={part}
        label={part === 0 ? label : `${label}, from layer ${from + 1}`}
        headings={["Layer", ...names.slice(from, to)]}
        rows={rows}
      />
    );
  });
  return [...parts, ...notes()];
}

export function MethodTable(props: TableProps) {
  const numbers = useNumbers();
  const level = numbers.percent(PRICE_LEVEL);
  const { past, exposure } = props.appraisal.basis;
  const isPareto = props.appraisal.prices.some(({ method }) => method !== "smooth-pareto");
  const paretoEnds = (["low", "high"] as const).map((name) => ({ label: `${level} ${name}`, name }));
  const lines: Line[] = [
    ...keysOf(METHODS).flatMap((name) => [
      { label: METHODS[name], name },
      ...(name === "poisson-pareto" && isPareto ? paretoEnds : []),
    ]),
    ...(past && exposure ? [{ label: "Weight of experience", name: "weight", show: numbers.percent } as const] : []),
    { label: "Selected", name: "selected", strong: true },
    { label: "Selected, low", name: "selectedLow" },
    { label: "Selected, high", name: "selectedHigh" },
    {
      label: "Rests on the prior",
      name: "priorShare",
      show: (share) => numbers.percent(Math.round(100 * share) / 100),
    },
  ];
  return (
    <>
      <LayerTables {...props} label="Expected loss" lines={lines} />
      <Hint>
        The true expected loss lies between the selected low and high nine times in ten.
        {past && isPareto && " The two rows under Poisson/Pareto are its own, and take that law as true."}
      </Hint>
    </>
  );
}

export function PremiumTable(props: TableProps) {
  const numbers = useNumbers();
  const { programme } = props.appraisal.basis;
  const lines: Line[] = [
    { label: "Loss after terms", name: "ceded" },
    ...(programme.payout ? [{ label: "Discount", name: "discount", show: numbers.fixed } as const] : []),
    { label: "Base premium", name: "base" },
    { label: "Loading", name: "loading" },
    { label: "Premium", name: "premium", strong: true },
    { label: "Rate on income", name: "rate", show: numbers.percent },
    { label: "Rate on line", name: "rateOnLine", show: numbers.percent },
    { label: "Payback, years", name: "payback", show: (years) => numbers.fixed(years, years < 100 ? 1 : 0) },
    { label: "Offer", name: "offered" },
    { label: "Offer: loss ratio", name: "lossRatio", show: numbers.percent },
    { label: "Offer: profit", name: "profit" },
  ];
  return (
    <>
      <LayerTables {...props} label="Premium" lines={lines} />
      <Hint>
        The premium is base premium and loading, after discount, brokerage and expenses. It is paid up front.
        Reinstatement premiums come on top, which is why it can be under the loss.
      </Hint>
    </>
  );
}

/** A row for each layer and the total, and then how sure each layer's loss is. */
export function QuoteTable({ appraisal: { rating, prices, basis }, stale }: TableProps) {
  const numbers = useNumbers();
  const { cell, notes } = figureWriter(numbers, stale);
  const { volume } = basis.programme;
  const lines: Line[] = [
    { label: "Premium", name: "premium" },
    ...(volume ? [{ label: "Rate", name: "rate", show: numbers.percent } as const] : []),
    { label: "On line", name: "rateOnLine", show: numbers.percent },
  ];
  const rows = rating.layers.map((layer, i) => ({
    label: layerName(prices[i].layer, numbers),
    cells: lines.map((line) => cell(layer, line)),
  }));
  const intervals = rating.layers.map((layer, i) => {
    // Beside "330k", a low end of "0.063" would be read as thousands.
    const least = (layer.selected ?? 0) / 1000;
    const rounded = (digits: number) => (amount: number) =>
      numbers.short(amount < least ? 0 : toDigits(amount, digits));
    const selected = cell(layer, { name: "selected", show: rounded(3) });
    const [low, high] = (["selectedLow", "selectedHigh"] as const).map((name) =>
      cell(layer, { name, show: rounded(2) }),
    );
    return {
      label: rows[i].label,
      cells: [
        selected,
        <>
          {low} to {high}
        </>,
      ],
    };
  });
  const { premium } = rating;
  const totals =
    premium === undefined ? [] : [numbers.amount(premium), ...(volume ? [numbers.percent(premium / volume)] : [])];
  const total = { label: "The tower", strong: true, cells: [...totals.map((text) => (stale ? "…" : text)), ""] };
  return (
    <>
      <FigureTable
        label="Quote"
        headings={["Layer", ...lines.map(({ label }) => label)]}
        rows={rows.length > 1 && totals.length > 0 ? [...rows, total] : rows}
      />
      <FigureTable
        label="How sure"
        headings={["Layer", "Selected loss", `${numbers.percent(PRICE_LEVEL)} interval`]}
        rows={intervals}
      />
      {notes()}
    </>
  );
}
