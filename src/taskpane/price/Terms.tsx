import { useMemo } from "react";
import { countsAbove } from "../../programme/as-if";
import { suggestContagion } from "../../programme/contagion";
import { defaultMethod } from "../../programme/defaults";
import { usesSplit } from "../../programme/draft/to-programme";
import { isExperienceMethod, keysOf, METHODS, type Exposure } from "../../programme/programme";
import { type Appraisal } from "../../programme/rate-programme";
import { OFFERS } from "../../programme/tower";
import type { LossList } from "../../readers/losses/loss-list";
import { draftFields, type DraftProps } from "../settings/draft-fields";
import { Disclosure } from "../ui/Disclosure";
import { ChoiceField } from "../ui/fields";
import { Section } from "../ui/layout";
import { InceptionField } from "../years/PeriodFields";
import { LayerMethods, LayerOffers } from "./LayerTerms";
import { ContagionField, CostFields, LoadingFields, PayoutFields, SharingFields } from "./QuoteTerms";
import { SlipTerms, slipTermsOf } from "./SlipTerms";
import { type TowerProps } from "./TowerEditor";

interface TermsProps extends DraftProps {
  readonly list?: LossList;
  readonly exposure?: Exposure;
  readonly layers: TowerProps;
  readonly appraisal?: Appraisal;
}

/** Method and loading, and the terms that fold away. They stay in view while the programme is refused. */
export function Terms({ layers, appraisal, ...props }: TermsProps) {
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
