import type { Workbook } from "../../cells/workbook";
import type { Draft } from "../../programme/draft/draft";
import type { Appraisal } from "../../programme/rate-programme";
import type { DraftProps, LateUpdate } from "../settings/draft-fields";

export interface DecisionProps extends DraftProps {
  readonly update: LateUpdate;
  readonly workbook: Workbook;
  readonly appraisal: Appraisal;
  /** The inputs have changed since, and a new appraisal is on its way. */
  readonly stale: boolean;
  /** The workbook's other programmes. */
  readonly others: readonly Draft[];
}
