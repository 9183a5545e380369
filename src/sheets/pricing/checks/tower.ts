// The warnings on each layer, and on how the layers lie.
import type { WarningCode } from "../../../programme/rating";
import { LOW_LIMITS } from "../../../programme/warnings/limits";
import {
  MOST_DIFFERENCE,
  MOST_OFFER_GAP,
  MOSTLY_PRIOR,
  RESTS_ON_PRIOR,
  SAME_ON_LINE,
} from "../../../programme/warnings/tower";
import type { Ref } from "../../builder/ref";
import type { At } from "../../builder/table";
import type { Basis } from "../basis";
import type { Draft } from "../draft";
import type { Experience, Fit } from "../experience";
import { byWord, countWhere, isAbove, isOneOf, literal } from "../formulas";
import { CHECKS } from "../labels";
import type { Selection } from "../methods";
import type { Premiums } from "../premiums";
import { either, isUnder, topOf, type Check, type Checks } from "./check";

const SWAPPED = "Check that cover and deductible are not swapped.";

type Code =
  | "no-answer"
  | "gap"
  | "overlap"
  | "methods-differ"
  | "unreached"
  | "top-unreached"
  | "incomplete-threshold"
  | "under-threshold"
  | "rests-on-prior"
  | "odd-result"
  | "policy-limit"
  | "term-not-priced"
  | "beyond-exposure";

export function addTowerChecks(draft: Draft, basis: Basis, selection: Selection, premiums: Premiums): Checks<Code> {
  const { inputs, terms, past, exposure: model, costs } = basis;
  const largest = costs.unit ? `MAX(${costs.burnt})` : past?.largest;
  const { cover, deductible } = terms;
  const { tower, volume } = inputs;
  const { premium, offered } = premiums;
  const { own, ownShare, selected, priorShare } = selection;
  const { exposure } = selection.expected;
  const { method, weight } = tower;
  const sheet = draft.sheets.Models;
  sheet.section("Checks of each layer", "1 marks a layer that opens the check.");
  const table = sheet.layers(draft.programme.layers.length);
  const numbers = `SEQUENCE(${draft.programme.layers.length})`;
  const marked = (heading: string, text: string, opens: (at: At, layer: number) => string): Check => {
    const marks = table.each(heading, (at, layer) => `IF(${opens(at, layer)},1,0)`, "0");
    const named = `IF(SUM(${marks})>1,"Layers ","Layer ")&TEXTJOIN(", ",TRUE,IF(${marks}=1,${numbers},""))`;
    return { isOpen: `SUM(${marks})>0`, message: `${named}&": "&${text}` };
  };
  const add = (code: WarningCode, text: string, opens: (at: At, layer: number) => string) =>
    marked(CHECKS[code], literal(text), opens);

  /** The highest top of the layers before this one in order of deductible, or 0. */
  const topUnder = (layer: number) => {
    const [all, own] = [tower.deductible, tower.deductible.at(layer)];
    return `MAX(((${all}<${own})+(${all}=${own})*(${numbers}<${layer + 1}))*${topOf(tower.cover, all)})`;
  };
  const top = (at: At) => topOf(at(cover), at(deductible));
  const onLine = table.each(
    "Loss on line",
    (at) => `IF(ISNUMBER(${at(selected)}),IF(ISNUMBER(${at(cover)}),${at(selected)}/${at(cover)},0),"")`,
    "0.00%",
  );
  /** Exposure has a part in the price, or would have if it reached the layer. */
  const restsOnExposure = (at: At) =>
    ownShare && weight && method && exposure
      ? `OR(${at(method)}="blend",IFERROR(${at(ownShare)}<>1,TRUE),AND(${at(weight)}="",${at(exposure)}=0))`
      : "TRUE";

  const counts = (at: At) => (weight ? `OR(${at(weight)}="",${at(weight)}<>0)` : "TRUE");
  const aboveCensored = ({ losses: { marked, limit, asIf } }: Experience, methods: Ref) =>
    add("policy-limit", "it reaches above a censored loss that has no policy limit, so its fit is too high.", (at) => {
      const isBare = [`${marked}="yes"`, `${asIf}>0`, ...(limit ? [`${limit}=""`] : []), isUnder(asIf, top(at))];
      return `AND(NOT(${isOneOf(at(methods), ["exposure", "burning-cost"])}),${counts(at)},${countWhere(...isBare)}>0)`;
    });
  const aboveLowLimits = ({ losses: { limit, asIf } }: Experience, { threshold, splitUsed }: Fit, methods: Ref) =>
    limit &&
    marked("Limits under the split", literal(LOW_LIMITS), (at) => {
      const low = countWhere(isAbove(asIf, threshold), `ISNUMBER(${limit})`, `${limit}<${splitUsed}`);
      return `AND(${isOneOf(at(methods), ["extrapolation", "bc-pareto"])},${counts(at)},${isUnder(splitUsed, top(at))},${low}>0)`;
    });
  const open = draft.programme.layers.map(({ otherTerms = [] }) => otherTerms.length > 0);

  return {
    "policy-limit":
      past && method && either(aboveCensored(past, method), past.fit && aboveLowLimits(past, past.fit, method)),
    "term-not-priced": either(
      open.includes(true)
        ? add("term-not-priced", "the slip has terms that are not priced. They are listed below.", (_, i) =>
            open[i] ? "TRUE" : "FALSE",
          )
        : undefined,
      past &&
        method &&
        costs.ratio &&
        marked(
          "Without costs",
          literal("costs are covered, but no loss has any, so the burning cost lacks them."),
          (at) => {
            const spent = past.losses.costs ? `SUM(${past.losses.costs})` : 0;
            return `AND(${at(method)}="burning-cost",${counts(at)},N(${costs.ratio})>0,${spent}=0)`;
          },
        ),
    ),
    "no-answer": add(
      "no-answer",
      "there is no premium. The first error in its row of the workings says why.",
      (at) => `NOT(ISNUMBER(${at(premium)}))`,
    ),
    gap: add(
      "gap",
      `there is a gap under it. ${SWAPPED}`,
      (at, i) => `AND(${topUnder(i)}>0,${isUnder(topUnder(i), at(tower.deductible))})`,
    ),
    overlap: add("overlap", `it overlaps a lower layer. ${SWAPPED}`, (at, i) =>
      isUnder(at(tower.deductible), topUnder(i)),
    ),
    "methods-differ":
      own &&
      exposure &&
      method &&
      add(
        "methods-differ",
        `experience and exposure differ by more than a factor of ${MOST_DIFFERENCE}. Check their units and volumes.`,
        (at) => {
          const both = `${at(own)},${at(exposure)}`;
          return `AND(NOT(${isOneOf(at(method), ["exposure", "blend"])}),COUNT(${both})=2,MAX(${both})>${MOST_DIFFERENCE}*MIN(${both}))`;
        },
      ),
    unreached: add("unreached", "no loss, or no exposure, reaches the cover. That method gives it away free.", (at) => {
      const conditions = [exposure && `${at(exposure)}=0`, past && `${at(deductible)}>=${largest}`];
      return `OR(${conditions.filter(Boolean).join()})`;
    }),
    "top-unreached":
      past &&
      add(
        "top-unreached",
        "no loss has reached the top. The burning cost gives the rest away free.",
        (at) => `AND(${at(deductible)}<${largest},${largest}<${top(at)})`,
      ),
    "incomplete-threshold":
      past &&
      add(
        "incomplete-threshold",
        "the deductible is under the lowest complete threshold, so the burning cost is too low.",
        (at) => {
          const isShort = isUnder(at(deductible), past.completeFrom);
          return ownShare ? `AND(${isShort},${at(ownShare)}<>0)` : isShort;
        },
      ),
    "under-threshold":
      past?.fit &&
      method &&
      add(
        "under-threshold",
        "the deductible is under the threshold, so the fits from there give it no price.",
        (at) =>
          `${at(deductible)}<${byWord(at(method), { "smooth-pareto": basis.smooth?.start }, `${past.fit?.threshold}`)}`,
      ),
    "rests-on-prior":
      priorShare && add("rests-on-prior", RESTS_ON_PRIOR, (at) => `N(${at(priorShare)})>${MOSTLY_PRIOR}`),
    "odd-result": [
      marked(
        "Rate above 100%",
        literal("the premium is above the premium income. Check their units."),
        (at) => `IF(COUNT(${at(premium)},${volume})=2,${at(premium)}>${volume},FALSE)`,
      ),
      marked(
        "Offer far off",
        literal(`the offer is off the premium by more than a factor of ${MOST_OFFER_GAP}. Check its unit.`),
        (at) => {
          const both = `${at(premium)},${at(offered)}`;
          return `IF(COUNT(${both})=2,MAX(${both})>${MOST_OFFER_GAP}*MIN(${both}),FALSE)`;
        },
      ),
      marked(
        "Dearer than a lower layer",
        literal("the loss on line is above that of a lower layer. Check their methods and weights."),
        (at) => {
          const isLower = `(${deductible}<${at(deductible)})*(${topOf(cover, deductible)}<=${top(at)})`;
          return `IF(ISNUMBER(${at(onLine)}),SUMPRODUCT(${isLower}*IF(ISNUMBER(${onLine}),${at(onLine)}>${onLine}*(1+${SAME_ON_LINE}),0))>0,FALSE)`;
        },
      ),
    ].reduce<Check | undefined>(either, undefined),
    "beyond-exposure":
      model &&
      either(
        marked(
          "Under the exposure",
          `"the exposure model has no loss under "&ROUND(${model.threshold},2)&", so its price is too low."`,
          (at) => `AND(${restsOnExposure(at)},${isUnder(at(deductible), model.threshold)})`,
        ),
        marked(
          "Above the exposure",
          `"the exposure has no loss above "&ROUND(${model.largest},2)&", and gives the cover above that away free."`,
          (at) => `IF(ISNUMBER(${model.largest}),AND(${restsOnExposure(at)},${isUnder(model.largest, top(at))}),FALSE)`,
        ),
      ),
  };
}
