import { Button } from "@fluentui/react-components";
import { useId, useMemo, useState } from "react";
import { showDate } from "../../cells/dates";
import type { Workbook } from "../../cells/workbook";
import { attempt, attemptWork, orNothing } from "../../core/outcome";
import { withChanges } from "../../programme/draft/changes";
import type { Draft } from "../../programme/draft/draft";
import { pinned } from "../../programme/draft/pinned";
import type { Submission } from "../../programme/draft/submission";
import { programmeOf } from "../../programme/draft/to-programme";
import type { ExposureModel } from "../../programme/exposure";
import { ALPHA_CHOICES, type Exposure, type Programme } from "../../programme/programme";
import { appraise, type Appraisal } from "../../programme/rate-programme";
import { suggestTower, suggestTowerFor } from "../../programme/tower";
import { originOf } from "../../sheets/source/tables";
import { DecisionView } from "../decision/DecisionView";
import type { Analysis } from "../fit/analysis";
import { type DraftProps, type LateUpdate } from "../settings/draft-fields";
import { SheetsSection } from "../sheets/SheetsSection";
import type { Watch } from "../submission/watch";
import { useBackground } from "../ui/background";
import { Disclosure } from "../ui/Disclosure";
import { Hint, Section, Stack } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import { TabStrip } from "../ui/TabStrip";
import { PeriodFields } from "../years/PeriodFields";
import { VolumeFields } from "../years/VolumeFields";
import { YearTable } from "../years/YearTable";
import { Checks } from "./Checks";
import { CorrectedPrice } from "./CorrectedPrice";
import { LayerPlots } from "./LayerPlots";
import { MethodTable, PremiumTable, QuoteTable } from "./PriceTables";
import { TowerEditor, type TowerProps } from "./TowerEditor";
import { Triangles } from "./Triangles";
import { Terms } from "./Terms";

interface PriceProps extends DraftProps, Submission {
  readonly workbook: Workbook;
  readonly analysis?: Analysis;
  readonly exposure?: Exposure;
  readonly model?: ExposureModel;
  readonly watches: readonly Watch[];
  readonly others: readonly Draft[];
  readonly update: LateUpdate;
}

const PAGES = ["Quote", "Decision"] as const;

export function PriceView(props: PriceProps) {
  const { workbook, list, tables: read, analysis, exposure, model, watches, draft, update } = props;
  const numbers = useNumbers();
  const id = useId();
  const [page, setPage] = useState<(typeof PAGES)[number]>("Quote");
  const { fit, past } = analysis ?? {};
  const tower = useMemo(
    () =>
      draft.tower ??
      (fit ? suggestTower(fit.threshold, fit.experience.sorted.largest(1)) : model ? suggestTowerFor(model) : []),
    [draft.tower, fit, model],
  );
  const made = useMemo(
    () =>
      past instanceof Error ? past : attempt(() => programmeOf(draft, { list, tables: read, past, exposure }, tower)),
    [draft, list, read, past, exposure, tower],
  );
  const programme = orNothing(made);
  const start = useMemo(() => programme && (() => attemptWork(appraise(programme, numbers))), [programme, numbers]);
  const { result, latest, status } = useBackground("Pricing the tower", start);
  const refusal = made instanceof Error ? made : result instanceof Error ? result : undefined;
  const [current, shown] = [result && orNothing(result), refusal ? undefined : latest && orNothing(latest)];
  const tables = shown && { appraisal: shown, stale: !current };
  const layers: TowerProps = { tower, onChange: (next) => update({ tower: next }) };
  const lowest = Math.min(...(shown?.prices ?? []).map(({ seen }) => seen.deductible));

  const sheets = tables && (
    <SheetsSection
      {...{ workbook, list, watches }}
      programme={tables.appraisal.basis.programme}
      rating={tables.appraisal.rating}
      stale={tables.stale}
      exposureOrigins={draft.exposure?.parts.map(({ source }) => source && originOf(source))}
      filed={draft.filed}
      file={draft.file}
      onFiled={(filed, file) => update({ ...pinned(draft, tower, tables.appraisal), filed, file })}
      onInputs={(changes) => {
        const { appraisal } = tables;
        const chosen = { ...draft, ...pinned(draft, tower, appraisal) };
        update(withChanges(chosen, appraisal.basis.programme, list, changes));
      }}
    />
  );
  const pages = <TabStrip id={id} size="small" aria-label="Page" names={PAGES} selected={page} onSelect={setPage} />;

  if (page === "Decision" && tables) {
    return (
      <Stack>
        {pages}
        <DecisionView {...props} {...tables} />
        {sheets}
      </Stack>
    );
  }
  return (
    <Stack>
      {pages}
      <TowerEditor {...layers} {...{ workbook, list, draft, update }} />
      {list && (
        <Section>
          <VolumeFields {...props} list={list} />
          <YearTable {...props} list={list} isNeeded={past instanceof Error} />
          {list.years && (
            <Disclosure title="Inception and period" isInUse={programme?.openQuestions !== undefined}>
              <PeriodFields {...props} list={list} />
            </Disclosure>
          )}
        </Section>
      )}
      <Section title="Quote">
        {refusal && <Notice intent={refusal === past ? "info" : "error"}>{refusal.message}</Notice>}
        {status}
        {programme && <Dates programme={programme} />}
        {draft.isCorrected && shown?.rating.counts && (
          <CorrectedPrice appraisal={shown} onSeen={() => update({ isCorrected: undefined })} />
        )}
        {tables && <QuoteTable {...tables} />}
        {shown && <Checks rating={shown.rating} file={draft.file} />}
        {fit && lowest < fit.threshold && lowest >= fit.experience.completeFrom && (
          <Button onClick={() => update({ threshold: lowest })}>Lower the threshold to {numbers.short(lowest)}</Button>
        )}
      </Section>
      <Terms {...props} layers={layers} appraisal={shown} />
      {tables && (
        <>
          <Section title="Expected loss">
            <Basis appraisal={tables.appraisal} />
            <MethodTable {...tables} />
          </Section>
          <Triangles {...layers} {...{ draft, update }} appraisal={tables.appraisal} />
          <Section title="Premium">
            <PremiumTable {...tables} />
          </Section>
          {sheets}
          <LayerPlots
            appraisal={current}
            tower={tower}
            has={{ losses: fit !== undefined, years: tables.appraisal.rating.layers[0].history !== undefined }}
          />
        </>
      )}
    </Stack>
  );
}

/** What the quote takes the years to be. */
function Dates({ programme: { year, inception, basis, asAt, years } }: { readonly programme: Programme }) {
  if (year === undefined) return null;
  return (
    <Hint>
      For the year from {inception === undefined ? `${year}-01-01` : showDate(inception)}
      {basis === "risks-attaching" && ", risks attaching"}.
      {years &&
        ` Losses of ${years[0].year} to ${years.at(-1)?.year}, ${asAt === undefined ? "taken as whole years" : `as at ${showDate(asAt)}`}.`}
    </Hint>
  );
}

function Basis({ appraisal: { rating, basis } }: { readonly appraisal: Appraisal }) {
  const numbers = useNumbers();
  const { threshold, smoothThreshold, alpha, layers } = rating;
  const factors = layers.map(({ indexFactor = 1 }) => numbers.fixed(indexFactor));
  const { alpha: choice = "ml" } = basis.programme;
  return (
    <Hint>
      Before AAD and annual limit.
      {threshold && ` Threshold ${numbers.short(threshold)}`}
      {alpha && `, alpha ${numbers.fixed(alpha)} (${typeof choice === "number" ? "typed" : ALPHA_CHOICES[choice]})`}
      {threshold && "."}
      {smoothThreshold && ` The smooth Pareto starts at ${numbers.short(smoothThreshold)}.`}
      {layers.some(({ indexFactor }) => indexFactor !== 1) &&
        ` The index clause multiplies the layers by ${new Set(factors).size > 1 ? factors.join("; ") : factors[0]}.`}
      {Boolean(rating.costRatio) && " With the claims' costs."}
    </Hint>
  );
}
