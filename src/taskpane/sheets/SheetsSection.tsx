import type { Workbook } from "../../cells/workbook";
import type { InputChange, Programme } from "../../programme/programme";
import type { Rating } from "../../programme/rating";
import type { Filed } from "../../programme/stored/filed";
import type { LossList } from "../../readers/losses/loss-list";
import { Section } from "../ui/layout";

export interface SheetsSectionProps {
  readonly workbook: Workbook;
  readonly programme: Programme;
  readonly rating: Rating;
  /** `programme.losses` is in the order of its losses. */
  readonly list?: LossList;
  /** Where the exposure model comes from, for people to read. */
  readonly exposureOrigin?: string;
  readonly filed: Filed | undefined;
  readonly onFiled: (filed: Filed | undefined) => void;
  readonly onInputs: (changes: readonly InputChange[]) => void;
}

export function SheetsSection({ programme }: SheetsSectionProps) {
  return <Section title="Sheets">{programme.name}</Section>;
}
