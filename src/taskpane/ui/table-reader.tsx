// Reads a table with named columns from the selection, and lets the user settle how.
import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Area, ReadOptions, Workbook } from "../../cells/workbook";
import type { TableSource } from "../../programme/draft/draft";
import { isSame } from "../../programme/fingerprint";
import { FACTOR_ROLES, readFactors } from "../../readers/development/read-factors";
import { EXPOSURE_ROLES } from "../../readers/profile/headings";
import { readExposure } from "../../readers/profile/read-exposure";
import { readSeverityTable, SEVERITY_ROLES } from "../../readers/severity/read-severity-table";
import { blockOf } from "../../readers/table/areas";
import type { Remarked, TableChoices } from "../../readers/table/named-table";
import { Refusal, type Roles, type ShownColumn } from "../../readers/table/roles";
import { TOWER_ROLES } from "../../readers/tower/choices";
import { readTower } from "../../readers/tower/read-tower";
import { YEARS_ROLES } from "../../readers/years/headings";
import { readYears } from "../../readers/years/read-years";
import { selectedTable } from "../../sheets/source/selection";
import { readSelected, readTable, type Reader, type ReadTable } from "../../sheets/source/tables";
import { Disclosure } from "./Disclosure";
import { Buttons, Hint } from "./layout";
import { Remarks } from "./Remarks";
import { RoleTable } from "./RoleTable";
import { TaskStatus, useTask } from "./task";

export const TABLE_ROLES = {
  slip: TOWER_ROLES,
  years: YEARS_ROLES,
  exposure: EXPOSURE_ROLES,
  factors: FACTOR_ROLES,
  severity: SEVERITY_ROLES,
};
const READERS = {
  slip: readTower,
  years: readYears,
  exposure: readExposure,
  factors: readFactors,
  severity: readSeverityTable,
};

const rolesOf = <Choices,>(read: unknown) =>
  Object.entries(TABLE_ROLES).find(([kind]) => READERS[kind as keyof typeof READERS] === read)?.[1] as
    Roles<Choices> | undefined;

/** Says that the answers given for the table before hold for this one, and lets the user take them back. */
export function KeptAnswers({ onAsk }: { readonly onAsk: () => void }) {
  return (
    <Buttons>
      <Hint>Your earlier answers are kept.</Hint>
      <Button size="small" onClick={onAsk}>
        Ask again
      </Button>
    </Buttons>
  );
}

interface ReadingProps<Choices> {
  readonly read: unknown;
  readonly reading: Pick<Remarked<Choices>, "columns"> & Partial<Remarked<Choices>>;
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

/** A reading's questions and notes, and its columns. A table that was refused has only its columns. */
export function TableReading<Choices extends TableChoices>({
  read,
  reading,
  choices,
  onChange,
}: ReadingProps<Choices>) {
  const { questions, notes = [], columns } = reading;
  const roles = rolesOf<Choices>(read);
  return (
    <>
      {questions && questions.length + notes.length > 0 && (
        <Remarks {...{ questions, notes }} onChoose={(more) => onChange({ ...choices, ...more })} />
      )}
      {roles && columns.length > 0 && (
        <Disclosure title="Columns" isInUse={questions?.length !== 0}>
          <RoleTable {...{ columns, roles, choices, onChange }} />
        </Disclosure>
      )}
    </>
  );
}

/** Cells that a reader refused, which other roles for their columns may mend. */
export interface Refused<Choices> {
  readonly area: Area;
  readonly source: TableSource<Choices>;
  readonly reading: { readonly columns: readonly ShownColumn[] };
}

/** Gives the refusal to `onRefused` before it is thrown on. */
export async function orRefused<Choices, Table>(
  area: Area,
  source: Pick<TableSource<Choices>, "choices"> & Partial<TableSource<Choices>>,
  read: () => Table | Promise<Table>,
  onRefused: (refused: Refused<Choices>) => void,
): Promise<Table> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Refusal)
      onRefused({
        area,
        source: { block: blockOf(area), grows: false, ...source },
        reading: { columns: error.columns },
      });
    throw error;
  }
}

/**
 * Reads the selection with a reader, puts its questions to the user, and hands over each reading that has none. The
 * answers for the `earlier` table hold where they can. `isTaken` may take the cells for something else.
 */
export function useTableReader<Choices extends TableChoices, Reading extends Remarked<Choices>>(
  workbook: Workbook,
  label: string,
  read: Reader<Choices, Reading>,
  earlier: TableSource<Choices> | undefined,
  onRead: (table: ReadTable<Choices, Reading>) => void,
  isTaken?: (options: ReadOptions) => Promise<boolean>,
): { start: (choices: Choices) => void; status: ReactNode } {
  const task = useTask();
  const [last, setLast] = useState<{ table: Refused<Choices>; unanswered?: Choices }>();
  const refuse = (table: Refused<Choices>) => setLast({ table });
  const take = (table: ReadTable<Choices, Reading>, unanswered?: Choices) => {
    setLast({ table, unanswered });
    if (table.reading.questions.length === 0) onRead(table);
  };
  const start = (given: Choices) =>
    task.run(label, async (options) => {
      setLast(undefined);
      if (await isTaken?.(options)) return;
      const { area, choices: stated } = await selectedTable(workbook, options);
      const choices = { ...given, ...stated };
      const table = await orRefused(
        area,
        { choices },
        () => readSelected(workbook, area, read, { choices, earlier }, options),
        refuse,
      );
      options.signal.throwIfAborted();
      take(table, isSame(table.source.choices, choices) ? undefined : choices);
    });
  const status = () => {
    if (!last) return null;
    const { table, unanswered } = last;
    const { area, source, reading } = table;
    const again = (choices: Choices) =>
      task.run(label, async () =>
        take(
          await orRefused(area, { ...source, choices }, () => readTable(area, { ...source, choices }, read), refuse),
        ),
      );
    return (
      <>
        {unanswered && <KeptAnswers onAsk={() => again(unanswered)} />}
        <TableReading {...{ read, reading }} choices={source.choices} onChange={again} />
      </>
    );
  };
  return {
    start,
    status: (
      <>
        <TaskStatus task={task} />
        {status()}
      </>
    ),
  };
}
