import type { DayOrder } from "../../cells/dates";
import { tableRoles, type NamedTable, type TableChoices } from "../table/named-table";
import type { TowerRole } from "./headings";

export interface TowerChoices extends TableChoices {
  /** The unit of a bare number that is written with an amount that has one, as in "4 xs 1m". */
  readonly bareUnit?: number;
  /** Whether the limits are where the layers end, and not their covers. */
  readonly limitsAreTops?: boolean;
  /** Of two columns without headings, whether the deductible is the first. */
  readonly deductibleFirst?: boolean;
  /** Whether each layer starts where the one before ends, if their deductibles overlap or are blank. */
  readonly stacked?: boolean;
  /** Whether layers that are marked as not bought are left out. */
  readonly omitUnbought?: boolean;
  /** What the last amount of "5m xs 5m xs 2m" is. */
  readonly secondExcess?: "aad" | "deductible";
  /** Whether annual terms that are small beside the cover are multiples of it. */
  readonly annualMultiples?: boolean;
  /** Whether the terms in a title or a footnote hold for every layer. */
  readonly captionTerms?: boolean;
  /** Go on without the terms that stand in a remark and cannot be read. */
  readonly skipRemarks?: boolean;
  /** Whether a remark on a layer's reinstatements overrules its columns. */
  readonly remarksHold?: boolean;
  /** Settles an inception such as 01/07/2027. */
  readonly dayOrder?: DayOrder;
  /** The rate of the reinstatements that the table gives none. */
  readonly reinstatementRate?: number;
  /** The reinstatements of a layer whose cell for them is blank. "above" suits merged cells. */
  readonly blankReinstatements?: 0 | "unlimited" | "above";
  /** The share of a layer whose cell for it is blank. */
  readonly blankShare?: "whole" | "above";
}

export const TOWER_ROLES = tableRoles<TowerRole>({
  cover: "Cover, or the whole layer",
  top: "Top of the layer",
  deductible: "Deductible",
  aad: "AAD",
  aal: "AAL",
  reinstatements: "Reinstatements",
  rates: "Rate of the reinstatements",
  offered: "Premium",
  incomeRate: "Rate on income",
  rateOnLine: "Rate on line",
  minimumPremium: "Minimum premium",
  expiringRate: "Expiring rate",
  share: "Our share",
  brokerage: "Brokerage",
  commission: "Ceding commission",
  noClaimsBonus: "No claims bonus",
  swingMinimum: "Swing: minimum rate",
  swingMaximum: "Swing: maximum rate",
  swingFactor: "Swing: factor on losses",
  indexClause: "Index clause",
  costs: "How costs are covered",
  income: "Premium income",
  inception: "Inception",
  otherTerm: "Terms in words",
});

export type TowerTable = NamedTable<TowerRole, TowerChoices>;
