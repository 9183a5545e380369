import { Button } from "@fluentui/react-components";
import { useMemo } from "react";
import { compareFits, type FitComparison } from "../../core/fitting/compare";
import { REST_MS, type Analysis } from "./analysis";
import type { Outcome } from "../../core/outcome";
import { useBackground, type Background } from "../ui/background";
import { FigureTable } from "../ui/FigureTable";
import { Hint, Section, Stack } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import { ExperienceSections } from "../years/ExperienceSections";
import type { YearsProps } from "../years/YearGrid";
import { AlphaSection } from "./AlphaSection";
import { FAMILY_NAMES } from "./plots";
import { SmoothSection } from "./SmoothSection";
import { ThresholdSection } from "./ThresholdSection";

interface FitViewProps extends YearsProps {
  readonly analysis: Outcome<Analysis>;
  readonly onContinue: () => void;
}

export function FitView({ analysis, onContinue, ...props }: FitViewProps) {
  const failed = analysis instanceof Error;
  const fit = failed ? undefined : analysis.fit;
  const [sorted, threshold] = [fit?.count ? fit.experience.sorted : undefined, fit?.threshold ?? 0];
  const start = useMemo(() => sorted && (() => compareFits(sorted, threshold)), [sorted, threshold]);
  const families = useBackground("Fitting the families", start, REST_MS);
  return (
    <Stack>
      {!failed && <ThresholdSection {...props} analysis={analysis} comparison={families.result} />}
      {!failed && <AlphaSection {...props} analysis={analysis} />}
      {!failed && <SmoothSection {...props} analysis={analysis} />}
      {failed && <Notice intent="warning">{analysis.message}</Notice>}
      <ExperienceSections {...props} experience={fit?.experience} />
      {start && <Families families={families} />}
      {fit && (
        <Button appearance="primary" onClick={onContinue}>
          Price a tower
        </Button>
      )}
    </Stack>
  );
}

function Families({ families: { result, latest, status } }: { readonly families: Background<FitComparison> }) {
  const numbers = useNumbers();
  // While the figures are being replaced, their rows stay, so that nothing below them jumps.
  const rows = (latest?.fits ?? []).map(({ family, aic, kolmogorovSmirnov, andersonDarling }, i, [best]) => ({
    label: FAMILY_NAMES[family],
    strong: result && i === 0,
    cells: result
      ? [
          numbers.fixed(aic, 1),
          numbers.fixed(aic - best.aic, 1),
          numbers.fixed(kolmogorovSmirnov),
          numbers.fixed(andersonDarling, 2),
        ]
      : ["…", "…", "…", "…"],
  }));
  return (
    <Section title="Families by AIC">
      {status}
      {latest && <FigureTable label="Families" headings={["Family", "AIC", "Gap", "KS", "AD"]} rows={rows} />}
      {result && (
        <Hint>
          Lower is better, and a gap under 2 means little. KS is Kolmogorov-Smirnov; AD, Anderson-Darling, weighs the
          tail more.
        </Hint>
      )}
      {result?.failures.map(({ family, reason }) => (
        <Hint key={family}>
          <b>{FAMILY_NAMES[family]}:</b> {reason}
        </Hint>
      ))}
    </Section>
  );
}
