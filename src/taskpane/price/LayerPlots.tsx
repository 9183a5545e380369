import { useMemo, useState } from "react";
import type { ProgrammeLayer } from "../../programme/programme";
import { useBackground } from "../ui/background";
import { Disclosure } from "../ui/Disclosure";
import { ChoiceField } from "../ui/fields";
import { Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Plot, PLOT_HEIGHT } from "../ui/Plot";
import { exceedancePlot, historyPlot, thresholdPlot, yearPlot } from "./plots";
import { YearCheck } from "./YearCheck";
import { orNothing } from "../../core/outcome";
import { exceedanceCurves, pastRecoveries, pricesByThreshold, yearOfLayer } from "../../programme/diagnostics/layers";
import type { Appraisal } from "../../programme/rate-programme";
import { layerName } from "../../programme/tower";

/** The figures come first: plots wait until the user has stopped changing them. */
const REST_MS = 300;

interface LayerPlotsProps {
  /** Missing while it is being worked out. */
  readonly appraisal: Appraisal | undefined;
  /** Whether it has losses, and whether they have years. */
  readonly has: { readonly losses: boolean; readonly years: boolean };
  readonly tower: readonly ProgrammeLayer[];
}

export function LayerPlots({ appraisal, has, tower }: LayerPlotsProps) {
  const numbers = useNumbers();
  const [picked, setPicked] = useState(0);
  const index = Math.min(picked, tower.length - 1);
  const price = appraisal?.prices[index];
  const priced = typeof price?.figures.ceded === "number" ? price : undefined;
  const sweep = useBackground(
    "Pricing at other thresholds",
    useMemo(
      () =>
        appraisal &&
        price &&
        function* () {
          const curves = yield* pricesByThreshold(appraisal, price);
          return (
            curves && thresholdPlot(curves, appraisal.rating.threshold, orNothing(price.expected[price.method] ?? 0))
          );
        },
      [appraisal, price],
    ),
    REST_MS,
  );
  const { result: year, status } = useBackground(
    "Working out the distribution",
    useMemo(() => priced && (() => yearOfLayer(priced)), [priced]),
    REST_MS,
  );
  const { result: plots } = useBackground(
    "Drawing the curves",
    useMemo(
      () =>
        appraisal &&
        function* () {
          yield 0;
          const past = pastRecoveries(appraisal, index);
          return { curves: exceedancePlot(exceedanceCurves(appraisal)), history: past && historyPlot(past) };
        },
      [appraisal, index],
    ),
    REST_MS,
  );
  const ofYear = useMemo(() => year && yearPlot(year), [year]);
  const names = Object.fromEntries(tower.map((layer, i) => [String(i), layerName(layer, numbers)]));
  return (
    <>
      <Section title="Losses above each amount">
        <div style={{ minHeight: PLOT_HEIGHT }}>{plots && <Plot data={plots.curves} />}</div>
      </Section>
      {tower.length > 1 && (
        <ChoiceField
          label="Layer to plot"
          value={String(index)}
          options={names}
          onChange={(i) => setPicked(Number(i))}
        />
      )}
      {has.years && (
        <Section title="As-if years">
          <div style={{ minHeight: PLOT_HEIGHT }}>{plots?.history && <Plot data={plots.history} />}</div>
          <Hint>After AAD and annual limit, at the volume that each year had.</Hint>
        </Section>
      )}
      {has.years && (
        <Disclosure title="Check on these losses">
          <YearCheck appraisal={appraisal} layer={index} restMs={REST_MS} />
        </Disclosure>
      )}
      {has.losses && (
        <Section title="Price against threshold">
          <div style={{ minHeight: PLOT_HEIGHT }}>{sweep.result ? <Plot data={sweep.result} /> : sweep.status}</div>
        </Section>
      )}
      <Section title="The year's loss">
        <div style={{ minHeight: PLOT_HEIGHT }}>
          {ofYear ? <Plot data={ofYear} /> : status}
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
