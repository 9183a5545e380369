// The warnings on the inputs themselves.
import { lacksLateClaims, NO_LATE_CLAIMS } from "../../../programme/warnings/inputs";
import type { Draft } from "../draft";
import { firstFailure, PASSED } from "../input-tests";
import type { Checks } from "./check";

/** Call it once every input is laid out. */
export function addInputChecks({ programme, sheets, oddities }: Draft): Checks<"odd-input" | "open-question"> {
  const sheet = sheets.Models;
  if (lacksLateClaims(programme)) oddities.require("Late claims", "FALSE", NO_LATE_CLAIMS);
  const odd = firstFailure(oddities.layOut(sheet, "Usual ranges of the inputs"), PASSED);
  const { openQuestions = [] } = programme;
  if (openQuestions.length > 0) sheet.section("Open questions", "Answer them in the pane, and update the sheets.");
  const [first] = openQuestions.map((text) => sheet.row(text));
  const more = openQuestions.length > 1 ? `&" The last sheet lists ${openQuestions.length - 1} more."` : "";
  return {
    "odd-input": { isOpen: `${odd}<>"${PASSED}"`, message: odd },
    "open-question": first && { isOpen: "TRUE", message: `${first}${more}` },
  };
}
