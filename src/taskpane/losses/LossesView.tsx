import type { Workbook } from "../workbook";
import type { LossList } from "./loss-list";

export interface LossesViewProps {
  readonly workbook: Workbook;
  /** The list in use: the last one that `onChange` gave, or the one from `loadLossList`. */
  readonly list: LossList | undefined;
  /** Gives `undefined` while a new reading has no losses or an open question. */
  readonly onChange: (list: LossList | undefined) => void;
  /** The user is content with the list and wants to fit it. */
  readonly onContinue?: () => void;
}

/** Keep it mounted (hidden) behind the other tabs: it holds the cells that were read and the open questions. */
export function LossesView({ list }: LossesViewProps) {
  return <p>{list?.origin}</p>;
}
