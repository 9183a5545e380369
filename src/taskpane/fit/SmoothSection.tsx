import { useMemo } from "react";
import { orNothing } from "../../core/outcome";
import { localAlphas } from "../../programme/diagnostics/local-alpha";
import { TERM_FIELDS } from "../../programme/fields/fields";
import { marketAlphaOf, smoothFromOf } from "../../programme/smooth";
import type { DraftProps } from "../settings/draft-fields";
import { useBackground } from "../ui/background";
import { ChoiceField } from "../ui/fields";
import { Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Plot, PLOT_HEIGHT } from "../ui/Plot";
import { REST_MS, type Analysis } from "./analysis";
import { localAlphaPlot } from "./plots";

export function SmoothSection({ analysis, draft, update }: DraftProps & { readonly analysis: Analysis }) {
  const numbers = useNumbers();
  const { fit, history, past } = analysis;
  const start = useMemo(() => {
    const { threshold, smoothFrom, alpha } = draft;
    const { reportingThreshold } = history;
    return () =>
      localAlphas({ threshold, smoothFrom, alpha, reportingThreshold, pastVolume: orNothing(past)?.pastVolume }, fit);
  }, [draft, fit, history, past]);
  const { result, status } = useBackground("Fitting the smooth Pareto", start, REST_MS);
  const plot = useMemo(() => result && localAlphaPlot(result, fit), [result, fit]);
  const market = marketAlphaOf(draft, fit);
  const { label, words } = TERM_FIELDS.smoothFrom;
  return (
    <Section title="Smooth Pareto">
      <div style={{ minHeight: PLOT_HEIGHT }}>{plot ? <Plot data={plot} /> : status}</div>
      <Hint>
        Its alpha may change with the amount. The upright line is the largest loss: around there the band widens, and
        the prior takes over.
        {result &&
          ` It rests on ${numbers.amount(result.count)} ${result.count === 1 ? "loss" : "losses"} above ${numbers.short(result.threshold)}.`}
        {market && ` The prior is centred on alpha ${numbers.fixed(market, 2)}.`}
      </Hint>
      {fit.experience.aged ? (
        <Hint>With late claims it starts at the threshold, like the triangle of the counts.</Hint>
      ) : (
        draft.threshold !== undefined && (
          <ChoiceField
            label={label}
            value={smoothFromOf(draft)}
            options={words}
            onChange={(smoothFrom) => update({ smoothFrom })}
          />
        )
      )}
    </Section>
  );
}
