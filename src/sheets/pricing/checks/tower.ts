// The warnings on each layer, and on how the layers lie.
import type { WarningCode } from "../../../programme/rating";
import { MOST_DIFFERENCE } from "../../../programme/warnings/tower";
import type { Ref } from "../../builder/ref";
import type { At } from "../../builder/table";
import type { Draft } from "../draft";
import { isOneOf, literal } from "../formulas";
import { CHECKS } from "../labels";
import type { Basis, Selection } from "../methods";
import { isUnder, topOf, type Checks } from "./check";

const SWAPPED = "Check that cover and deductible are not swapped.";

export function addTowerChecks(
  draft: Draft,
  { inputs, terms, past }: Basis,
  selection: Selection,
  premium: Ref,
): Checks {
  const { cover, deductible } = terms;
  const { tower } = inputs;
  const sheet = draft.sheets.Models;
  const checks: Checks = {};
  sheet.section("Checks of each layer", "1 marks a layer that opens the check.");
  const table = sheet.layers(draft.programme.layers.length);
  const numbers = `SEQUENCE(${draft.programme.layers.length})`;
  const add = (code: WarningCode, text: string, opens: (at: At, layer: number) => string) => {
    const marks = table.each(CHECKS[code], (at, layer) => `IF(${opens(at, layer)},1,0)`, "0");
    const named = `IF(SUM(${marks})>1,"Layers ","Layer ")&TEXTJOIN(", ",TRUE,IF(${marks}=1,${numbers},""))`;
    checks[code] = { isOpen: `SUM(${marks})>0`, message: `${named}&${literal(`: ${text}`)}` };
  };

  add(
    "no-answer",
    "there is no premium. The first error in its row of the workings says why.",
    (at) => `NOT(ISNUMBER(${at(premium)}))`,
  );

  /** The highest top of the layers before this one in order of deductible, or 0. */
  const topUnder = (layer: number) => {
    const [all, own] = [tower.deductible, tower.deductible.at(layer)];
    return `MAX(((${all}<${own})+(${all}=${own})*(${numbers}<${layer + 1}))*${topOf(tower.cover, all)})`;
  };
  add(
    "gap",
    `there is a gap under it. ${SWAPPED}`,
    (at, i) => `AND(${topUnder(i)}>0,${isUnder(topUnder(i), at(tower.deductible))})`,
  );
  add("overlap", `it overlaps a lower layer. ${SWAPPED}`, (at, i) => isUnder(at(tower.deductible), topUnder(i)));

  const { own, ownShare } = selection;
  const { exposure } = selection.expected;
  const { method } = tower;
  if (own && exposure && method) {
    add(
      "methods-differ",
      `experience and exposure differ by more than a factor of ${MOST_DIFFERENCE}. Check their units and volumes.`,
      (at) => {
        const both = `${at(own)},${at(exposure)}`;
        return `AND(NOT(${isOneOf(at(method), ["exposure", "blend"])}),COUNT(${both})=2,MAX(${both})>${MOST_DIFFERENCE}*MIN(${both}))`;
      },
    );
  }
  add("unreached", "no loss, or no exposure, reaches the cover. That method gives it away free.", (at) => {
    const conditions = [exposure && `${at(exposure)}=0`, past && `${at(deductible)}>=${past.largest}`];
    return `OR(${conditions.filter(Boolean).join()})`;
  });
  if (!past) return checks;

  const { largest, completeFrom, fit } = past;
  add(
    "top-unreached",
    "no loss has reached the top. The burning cost gives the rest away free.",
    (at) => `AND(${at(deductible)}<${largest},${largest}<${topOf(at(cover), at(deductible))})`,
  );
  add(
    "incomplete-threshold",
    "the deductible is under the lowest complete threshold, so the burning cost is too low.",
    (at) => {
      const isShort = isUnder(at(deductible), completeFrom);
      return ownShare ? `AND(${isShort},${at(ownShare)}<>0)` : isShort;
    },
  );
  if (fit) {
    const text = "the deductible is under the threshold, so experience gives only the burning cost.";
    add("under-threshold", text, (at) => `${at(deductible)}<${fit.threshold}`);
  }
  return checks;
}
