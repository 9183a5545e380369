import { sum } from "../../core/numerics/arrays";
import { attempt, need, type Outcome } from "../../core/outcome";
import { keysOf, METHODS } from "../../programme/settings";
import { FigureTable, type FigureRow } from "../ui/FigureTable";
import { Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { PRICE_LEVEL, type LayerPrice, type Pricing } from "../../programme/prices";
import { layerName } from "../../programme/tower";

interface TableProps {
  readonly pricing: Pricing;
  /** The inputs have changed since: the rows keep their place, but show no figure that could be taken for current. */
  readonly stale: boolean;
}

interface Line extends Omit<FigureRow, "cells"> {
  readonly figure: (price: LayerPrice) => Outcome<number> | undefined;
  readonly show?: (value: number) => string;
}

function LayerTable({ pricing, stale, label, lines }: TableProps & { readonly label: string; readonly lines: Line[] }) {
  const numbers = useNumbers();
  const rows = lines.map(({ figure, show = numbers.amount, ...row }) => ({
    ...row,
    cells: pricing.layers.map(figure).map((value) => (stale ? "…" : typeof value === "number" ? show(value) : "–")),
  }));

  const names = pricing.layers.map(({ layer }) => layerName(layer, numbers).replace(" xs", "\nxs"));
  return <FigureTable label={label} headings={["Layer", ...names]} rows={rows} />;
}

export function MethodTable(props: TableProps) {
  const level = useNumbers().percent(PRICE_LEVEL);
  const lines = keysOf(METHODS).map((method): Line => ({
    label: METHODS[method],
    strong: method === props.pricing.settings.method,
    figure: ({ expected }) => expected[method],
  }));
  for (const side of ["low", "high"] as const) {
    lines.push({ label: `${level} ${side}`, figure: ({ interval }) => attempt(() => need(interval)[side]) });
  }
  return (
    <>
      <LayerTable {...props} label="Expected loss" lines={lines} />
      <Hint>Low and high: Poisson/Pareto, from the uncertainty of the fitted alpha and frequency.</Hint>
    </>
  );
}

export function PremiumTable(props: TableProps) {
  const numbers = useNumbers();
  const { layers } = props.pricing;
  const total = attempt(() => sum(layers.map(({ premium }) => need(premium))));
  const lines: Line[] = [
    { label: "Loss after terms", figure: ({ ceded }) => ceded },
    { label: "Base premium", figure: ({ base }) => base },
    { label: "Loading", figure: ({ loading }) => loading },
    { label: "Premium", strong: true, figure: ({ premium }) => premium },
    { label: "Rate on line", figure: ({ rateOnLine }) => rateOnLine, show: numbers.percent },
    {
      label: "Payback, years",
      figure: ({ payback }) => payback,
      show: (years) => numbers.fixed(years, years < 100 ? 1 : 0),
    },
  ];
  return (
    <>
      <LayerTable {...props} label="Premium" lines={lines} />
      <Hint>
        {layers.length > 1 && typeof total === "number" && (
          <b>The tower: {props.stale ? "…" : numbers.amount(total)}. </b>
        )}
        The premium is paid up front. Reinstatement premiums come on top, which is why it can be under the loss.
      </Hint>
    </>
  );
}
