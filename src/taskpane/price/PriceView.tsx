import { Button } from "@fluentui/react-components";
import { useId, useMemo, useState } from "react";
import { showDate } from "../../cells/dates";
import type { Workbook } from "../../cells/workbook";
import { attempt, attemptWork, orNothing } from "../../core/outcome";
import { countsAbove } from "../../programme/as-if";
import { suggestContagion } from "../../programme/contagion";
import { defaultMethod } from "../../programme/defaults";
import { withChanges } from "../../programme/draft/changes";
import type { Draft } from "../../programme/draft/draft";
import { pinned } from "../../programme/draft/pinned";
import type { Submission } from "../../programme/draft/submission";
import { programmeOf, usesSplit } from "../../programme/draft/to-programme";
import type { ExposureModel } from "../../programme/exposure";
import {
  ALPHA_CHOICES,
  isExperienceMethod,
  keysOf,
  METHODS,
  type Exposure,
  type Programme,
} from "../../programme/programme";
import { appraise, type Appraisal } from "../../programme/rate-programme";
import { OFFERS, suggestTower, suggestTowerFor } from "../../programme/tower";
import { originOf } from "../../sheets/source/tables";
import { DecisionView } from "../decision/DecisionView";
import type { Analysis } from "../fit/analysis";
import { draftFields, type DraftProps, type LateUpdate } from "../settings/draft-fields";
import { SheetsSection } from "../sheets/SheetsSection";
import type { Watch } from "../submission/watch";
import { useBackground } from "../ui/background";
import { Disclosure } from "../ui/Disclosure";
import { ChoiceField } from "../ui/fields";
import { Hint, Section, Stack } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import { TabStrip } from "../ui/TabStrip";
import { InceptionField, PeriodFields } from "../years/PeriodFields";
import { VolumeFields } from "../years/VolumeFields";
import { YearTable } from "../years/YearTable";
import { Checks } from "./Checks";
import { CorrectedPrice } from "./CorrectedPrice";
import { LayerPlots } from "./LayerPlots";
import { LayerMethods, LayerOffers } from "./LayerTerms";
import { MethodTable, PremiumTable, QuoteTable } from "./PriceTables";
import { ContagionField, CostFields, LoadingFields, PayoutFields, SharingFields } from "./QuoteTerms";
import { SlipTerms, slipTermsOf } from "./SlipTerms";
import { TowerEditor, type TowerProps } from "./TowerEditor";
import { Triangles } from "./Triangles";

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
        {draft.isCorrected && shown && (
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

/** Method and loading, and the terms that fold away. They stay in view while the programme is refused. */
function Terms({
  layers,
  appraisal,
  ...props
}: PriceProps & { readonly layers: TowerProps; readonly appraisal?: Appraisal }) {
  const { list, exposure, draft, update } = props;
  const { tower } = layers;
  const allowed = keysOf(METHODS).filter((method) => exposure ?? isExperienceMethod(method));
  const methods = Object.fromEntries(allowed.map((method) => [method, METHODS[method]]));
  const usual = draft.method ?? defaultMethod({ losses: list?.losses });
  const past = appraisal?.basis.past;
  const suggested = useMemo(
    () =>
      past?.fit && past.scaling.byYear.length > 1
        ? suggestContagion(countsAbove(past.experience, past.fit.threshold), past.scaling.byYear)
        : undefined,
    [past],
  );
  return (
    <Section title="Terms">
      {list && <ChoiceField label="Method" value={usual} options={methods} onChange={(method) => update({ method })} />}
      {list &&
        (usesSplit(draft) || draft.split !== undefined) &&
        draftFields(props)("split", { default: appraisal?.rating.split })}
      <LoadingFields {...props} />
      <div>
        {list && (
          <Disclosure title="Method by layer" isInUse={exposure !== undefined || tower.some(({ method }) => method)}>
            <LayerMethods {...layers} {...{ methods, usual }} rating={appraisal?.rating} />
          </Disclosure>
        )}
        <Disclosure
          title="Annual limits and offers"
          isInUse={tower.some((layer) => layer.aal ?? layer.share ?? OFFERS.find((offer) => layer[offer]))}
        >
          <LayerOffers {...layers} />
        </Disclosure>
        <Disclosure
          title="Income, brokerage and expenses"
          isInUse={
            Boolean(draft.brokerage ?? draft.reinstatementBrokerage ?? draft.expenses) ||
            tower.some(({ offeredRate }) => offeredRate)
          }
        >
          <CostFields {...props} />
          {!list?.years && <InceptionField {...props} />}
        </Disclosure>
        <Disclosure title="Costs and quota share" isInUse={Boolean(list?.costs ?? draft.costs ?? draft.netShare)}>
          <SharingFields {...props} found={appraisal?.rating.costRatio} />
        </Disclosure>
        <Disclosure
          title="Payout and index clause"
          isInUse={
            Boolean(draft.payout ?? draft.indexClause) ||
            tower.some(({ indexClause }) => typeof indexClause === "object")
          }
        >
          <PayoutFields {...props} />
        </Disclosure>
        <Disclosure title="Further terms" isInUse={tower.some((layer) => slipTermsOf(layer).length > 0)}>
          <SlipTerms {...layers} />
        </Disclosure>
        <Disclosure title="Contagion" isInUse={Boolean(draft.contagion)}>
          <ContagionField {...props} suggested={suggested} />
        </Disclosure>
      </div>
    </Section>
  );
}
