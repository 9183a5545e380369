// Watches the tables whose figures the draft holds, since the user may type over them: slip, years and factors.
import { useMemo } from "react";
import { WorkbookError, type ReadOptions, type Workbook } from "../../cells/workbook";
import { haveSplitYears } from "../../cells/years";
import type { Draft, TableSource } from "../../programme/draft/draft";
import { isSame } from "../../programme/fingerprint";
import type { Revision } from "../../programme/draft/revisions/revision";
import { figuresOfFactors, withFactors } from "../../programme/draft/revisions/factors";
import { towerOf } from "../../programme/draft/revisions/slip";
import { factsOf, withTreaty } from "../../programme/draft/revisions/treaty";
import { readFactors } from "../../readers/development/read-factors";
import { withYears, type YearsRead } from "../../programme/draft/revisions/years";
import type { LossList } from "../../readers/losses/loss-list";
import type { Remarked, TableChoices } from "../../readers/table/named-table";
import { readTower } from "../../readers/tower/read-tower";
import { readYears, type YearsChoices, type YearsReading } from "../../readers/years/read-years";
import { loadTable, type Reader, type ReadTable } from "../../sheets/source/tables";
import type { DraftProps, Update } from "../settings/draft-fields";
import { useNumbers } from "../ui/locale";
import { useWatch, type Watch } from "./watch";

export function yearsRead({ area, source, reading }: ReadTable<YearsChoices, YearsReading>): YearsRead {
  return { ...reading, source, hasSplitYears: haveSplitYears(area.values) || undefined };
}

const termsOf = (reading: ReturnType<typeof readTower>) => [towerOf(reading.layers), factsOf(reading)];
const yearsOf = ({ years }: YearsReading) => years;

export function useSlipWatch(workbook: Workbook, { draft, update }: DraftProps, list: LossList | undefined): Watch {
  const numbers = useNumbers();
  const { slip } = draft;
  const taken = useMemo(() => slip && { source: slip.source, read: [slip.read, slip.facts] }, [slip]);
  const look = useLook(workbook, taken, readTower, termsOf);
  return useRevisions("slip", "the slip", look, update, (table) => withTreaty(draft, list, table, "edited", numbers));
}

export function useFactorsWatch(workbook: Workbook, { draft, update }: DraftProps): Watch {
  const numbers = useNumbers();
  const taken = draft.source && draft.development === "typed" ? draft.factorsTable : undefined;
  const look = useLook(workbook, taken, readFactors, figuresOfFactors);
  return useRevisions("factorsTable", "the table of factors", look, update, (table) =>
    withFactors(draft, table, "edited", numbers),
  );
}

export function useYearsWatch(workbook: Workbook, { draft, update }: DraftProps, list: LossList | undefined): Watch {
  const numbers = useNumbers();
  const look = useLook(workbook, draft.source && draft.yearsTable, readYears, yearsOf);
  return useRevisions("yearsTable", "the table of years", look, update, (table) =>
    withYears(draft, list, yearsRead(table), "edited", numbers),
  );
}

function useLook<Choices extends TableChoices, Reading extends Remarked<Choices>>(
  workbook: Workbook,
  taken: { readonly source: TableSource<Choices>; readonly read: unknown } | undefined,
  reader: Reader<Choices, Reading>,
  figuresOf: (reading: Reading) => unknown,
) {
  return useMemo(
    () =>
      taken &&
      (async (options: ReadOptions) => {
        const table = await loadTable(workbook, taken.source, reader, options);
        if (table.reading.questions.length > 0) throw new WorkbookError("It raises a question now. Select it again.");
        return isSame(figuresOf(table.reading), taken.read) ? undefined : table;
      }),
    [workbook, taken, reader, figuresOf],
  );
}

function useRevisions<Table>(
  member: keyof Draft,
  name: string,
  look: ((options: ReadOptions) => Promise<Table | undefined>) | undefined,
  update: Update,
  revise: (table: Table) => Revision,
): Watch {
  return useWatch({
    look,
    name,
    text: `The cells of ${name} have changed since the pane read them.`,
    changes(table) {
      const { changes } = revise(table);
      return changes.length > 0 ? changes : ["The pane has these figures already."];
    },
    actions(table): Record<string, () => void> {
      if (!table) return { "Stop watching it": () => update({ [member]: undefined }) };
      const { members } = revise(table);
      return { "Take the changes": () => update(members), "Keep mine": () => update({ [member]: members[member] }) };
    },
  });
}
