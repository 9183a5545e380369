import { useMemo, useState } from "react";
import type { TowerLayer } from "../../programme/settings";
import { useBackground } from "../ui/background";
import { ChoiceField } from "../ui/fields";
import { Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Plot, PLOT_HEIGHT } from "../ui/Plot";
import { thresholdPlot, yearOfLayer } from "./plots";
import type { Pricing } from "../../programme/prices";
import { layerName } from "../../programme/tower";

interface LayerPlotsProps {
  /** Missing while it is being worked out. */
  readonly pricing: Pricing | undefined;
  readonly tower: readonly TowerLayer[];
}

export function LayerPlots({ pricing, tower }: LayerPlotsProps) {
  const numbers = useNumbers();
  const [picked, setPicked] = useState(0);
  const index = Math.min(picked, tower.length - 1);
  const price = pricing?.layers[index];
  const priced = typeof price?.ceded === "number" ? price : undefined;
  const sweep = useBackground(
    "Pricing at other thresholds",
    useMemo(() => pricing && price && (() => thresholdPlot(pricing, price)), [pricing, price]),
  );
  const { result: year, status } = useBackground(
    "Working out the distribution",
    useMemo(() => priced && (() => yearOfLayer(priced)), [priced]),
  );
  const names = Object.fromEntries(tower.map((layer, i) => [String(i), layerName(layer, numbers)]));
  return (
    <>
      {tower.length > 1 && (
        <ChoiceField
          label="Layer to plot"
          value={String(index)}
          options={names}
          onChange={(i) => setPicked(Number(i))}
        />
      )}
      <Section title="Price against threshold">
        <div style={{ minHeight: PLOT_HEIGHT }}>{sweep.result ? <Plot data={sweep.result} /> : sweep.status}</div>
      </Section>
      <Section title="The year's loss">
        <div style={{ minHeight: PLOT_HEIGHT }}>
          {year ? <Plot data={year.plot} /> : status}
          {price && !priced && <Hint>The chosen method gives this layer no price.</Hint>}
        </div>
        {year && (
          <Hint>
            The layer pays in {numbers.percent(year.attaches)} of years
            {year.exhausts !== undefined && ` and is used up in ${numbers.percent(year.exhausts)}`}. One year in 100
            costs {numbers.amount(year.oneIn100)} or more. The upright line is the mean.
          </Hint>
        )}
      </Section>
    </>
  );
}
