import { Button, Link, Slider, Text } from "@fluentui/react-components";
import { useId, useState } from "react";
import type { FitComparison } from "../../core/fitting/compare";
import { clamp } from "../../core/numerics/elementary";
import type { Analysis } from "./analysis";
import { orNothing } from "../../core/outcome";
import { toDigits } from "../../core/numerics/round-amounts";
import type { DraftProps } from "../settings/draft-fields";

import { FieldInput } from "../ui/fields";
import { Columns, Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice, Warnings } from "../ui/Notice";
import { Plot } from "../ui/Plot";
import { TabStrip } from "../ui/TabStrip";
import { yearlyCounts } from "../../programme/diagnostics/counts";
import { TERM_FIELDS } from "../../programme/fields/fields";
import { ALPHA_LEVEL } from "../../programme/defaults";
import { alphaPlot, countsPlot, curvesOf, exceedancePlot, meanExcessPlot, quantilePlot } from "./plots";
import { fitWarnings, pileAbove } from "../../programme/warnings/fit";
import type { LossList } from "../../readers/losses/loss-list";
import { marking } from "../../programme/draft/marks";

const PLOTS = ["Tail", "Alpha", "Excess", "QQ", "Years"] as const;
const SLIDER_STEPS = 200;

interface ThresholdProps extends DraftProps {
  readonly list: LossList;
  readonly analysis: Analysis;
  readonly comparison: FitComparison | undefined;
}

export function ThresholdSection(props: ThresholdProps) {
  const { list, analysis, draft, update } = props;
  const { fit, suggestion } = analysis;
  const numbers = useNumbers();
  const [alpha, interval] = [orNothing(fit.alpha), orNothing(fit.interval)];
  const pile = pileAbove(fit);
  const intervalName = `${(draft.alpha ?? "ml") === "ml" ? "" : "Fitted, "}${numbers.percent(ALPHA_LEVEL)}:`;
  return (
    <Section>
      <Columns>
        <FieldInput
          field={TERM_FIELDS.threshold}
          value={fit.threshold}
          onChange={(threshold) => update({ threshold })}
        />
        <div role="status" style={{ display: "grid", justifyItems: "end", alignSelf: "end" }}>
          <Text size={500} weight="semibold">
            Alpha {alpha === undefined ? "–" : numbers.fixed(alpha)}
          </Text>
          <Text size={200} align="end">
            {numbers.amount(fit.count)} {fit.count === 1 ? "loss" : "losses"} above {numbers.short(fit.threshold)}
          </Text>
          <Text size={200} align="end">
            {interval && `${intervalName} ${numbers.fixed(interval.low, 2)}–${numbers.fixed(interval.high, 2)}`}
          </Text>
        </div>
      </Columns>
      <Plots {...props} />
      <Hint>
        Suggested:{" "}
        <Link
          inline
          style={{ fontSize: "inherit" }}
          aria-label={`Use the suggested threshold, ${numbers.short(suggestion.threshold)}`}
          onClick={() => update({ threshold: undefined })}
        >
          {numbers.short(suggestion.threshold)}
        </Link>
        , {suggestion.reason}.
      </Hint>
      {fit.count === 0 && <Notice intent="error">No loss is above the threshold. Lower it.</Notice>}
      <Warnings texts={fitWarnings(fit, numbers).map(({ text }) => text)} />
      {pile && (
        <Button
          onClick={() =>
            update(
              marking(
                list,
                draft,
                "censored",
                list.losses.flatMap((loss, i) => (loss === pile.amount ? i : [])),
                true,
              ),
            )
          }
        >
          Censor the losses of {numbers.short(pile.amount)}
        </Button>
      )}
    </Section>
  );
}

function Plots({ analysis: { fit, backdrop, past }, comparison, update }: ThresholdProps) {
  const numbers = useNumbers();
  const id = useId();
  const [shown, setShown] = useState<(typeof PLOTS)[number]>("Tail");
  const { low, high } = backdrop;
  const move = (amount: number) => update({ threshold: toDigits(clamp(amount, low, high), 3) });
  // The slider keeps its own step: over a narrow range, two steps can round to one threshold.
  const [slid, setSlid] = useState<{ step: number; threshold: number }>();
  const amountAt = (step: number) => toDigits(low * (high / low) ** (step / SLIDER_STEPS), 3);
  const step =
    slid?.threshold === fit.threshold
      ? slid.step
      : (SLIDER_STEPS * Math.log(fit.threshold / low)) / Math.log(high / low);

  const curves = curvesOf(fit, comparison, numbers);
  const counts = shown === "Years" ? yearlyCounts(fit, orNothing(past)) : undefined;
  const data = {
    Tail: () => exceedancePlot(fit, backdrop, curves),
    Alpha: () => alphaPlot(fit, backdrop),
    Excess: () => meanExcessPlot(fit, backdrop, curves),
    QQ: () => quantilePlot(fit, curves),
    Years: () => counts && countsPlot(counts),
  }[shown]();
  return (
    <div>
      <TabStrip id={id} size="small" aria-label="Plot" names={PLOTS} selected={shown} onSelect={setShown} />
      <div role="tabpanel" aria-labelledby={id + shown} style={{ paddingBlock: 4 }}>
        {data && <Plot key={shown} data={data} onDrag={data.marker === undefined ? undefined : move} />}
        {!data && <Hint>The list has no years or dates. Choose their column under Losses.</Hint>}
        {counts?.trend && (
          <Hint>
            The trend {counts.trend.growth < 0 ? "falls" : "rises"} by {numbers.percent(Math.abs(counts.trend.growth))}{" "}
            a year
            {counts.trend.isClear
              ? ". Prices do not follow it: allow for it with indexation and volumes."
              : ", which is slight or may be chance."}
          </Hint>
        )}
      </div>
      <Slider
        size="small"
        style={{ display: "grid" }}
        aria-label="Move the threshold"
        aria-valuetext={numbers.amount(fit.threshold)}
        max={SLIDER_STEPS}
        value={clamp(Math.round(step) || 0, 0, SLIDER_STEPS)}
        onChange={(_, { value }) => {
          setSlid({ step: value, threshold: amountAt(value) });
          update({ threshold: amountAt(value) });
        }}
      />
    </div>
  );
}
