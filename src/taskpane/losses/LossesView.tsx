import { Button } from "@fluentui/react-components";
import { useState } from "react";
import { blockAddress } from "../../cells/address";
import { Buttons, Hint, Section, Stack } from "../ui/layout";
import { Disclosure } from "../ui/Disclosure";
import { Notice } from "../ui/Notice";
import { TaskStatus, useTask } from "../ui/task";
import type { ReadOptions, Workbook } from "../../cells/workbook";
import type { Choices } from "../../readers/losses/choices";
import { ColumnFields } from "./ColumnFields";
import { LeftOutCells, UsedCells } from "./CellLists";
import { examine, examineAgain, examineSelection, listOf } from "../../sheets/source/load";
import type { Examined, LossList, LossSource } from "../../readers/losses/loss-list";
import { Remarks } from "../ui/Remarks";
import { Summary } from "./Summary";
import { ValuationTable } from "./ValuationTable";

export interface LossesViewProps {
  readonly workbook: Workbook;
  /** The list in use: the last one that `onChange` gave, or the one from `loadLossList`. */
  readonly list: LossList | undefined;
  /** Where the programme's list stands or stood. The next one is read with the same columns. */
  readonly saved: LossSource | undefined;
  /** Gives `undefined` while a new reading has no losses or an open question. */
  readonly onChange: (list: LossList | undefined) => void;
  /** The user is content with the list and wants to fit it. */
  readonly onContinue?: () => void;
}

/** Keep it mounted (hidden) behind the other tabs: it holds the cells that were read and the open questions. */
export function LossesView({ workbook, list, saved, onChange, onContinue }: LossesViewProps) {
  const task = useTask();
  const [last, setLast] = useState<Examined>();
  const examined = list?.examined ?? last;
  const read = (get: (options: ReadOptions) => Promise<Examined>) =>
    task.run("Reading the losses", async (options) => {
      const next = await get(options);
      options.signal.throwIfAborted();
      setLast(next);
      onChange(listOf(next));
    });

  return (
    <Stack>
      <Section>
        <Hint>
          Or select your list of losses, its columns, or just one cell in it. Titles and totals may be among them.
        </Hint>
        <Buttons>
          <Button onClick={() => read((options) => examineSelection(workbook, options, list?.source ?? saved))}>
            Read selection
          </Button>
          {examined && (
            <Button onClick={() => read((options) => examineAgain(workbook, examined.source, options))}>Refresh</Button>
          )}
        </Buttons>
        <TaskStatus task={task} />
      </Section>
      {examined && (
        <Reading
          examined={examined}
          onContinue={onContinue}
          onChange={(choices) => read(async () => examine(examined.areas, { ...examined.source, choices }))}
          onShow={(row, column) => {
            const cell = { sheet: examined.areas[0].sheet, row, column, rows: 1, columns: 1 };
            task.run("Showing the cell", () => workbook.select(cell));
          }}
        />
      )}
    </Stack>
  );
}

interface ReadingProps {
  readonly examined: Examined;
  readonly onChange: (choices: Choices) => void;
  readonly onShow: (row: number, column: number) => void;
  readonly onContinue?: () => void;
}

function Reading({ examined: { reading, source, list }, onChange, onShow, onContinue }: ReadingProps) {
  const onChoose = (more: Choices) => onChange({ ...source.choices, ...more });
  const cells = `${source.blocks[0].sheet}!${source.blocks.map((block) => blockAddress(block)).join(", ")}`;
  return (
    <>
      {list ? (
        <Summary list={list} cells={cells} leftOut={reading.leftOut} />
      ) : (
        reading.questions.length === 0 && <Notice intent="warning">No losses were found in {cells}.</Notice>
      )}
      <Remarks questions={reading.questions} notes={reading.notes} onChoose={onChoose} />
      {list && onContinue && (
        <Buttons>
          <Button appearance="primary" onClick={onContinue}>
            Fit these losses
          </Button>
        </Buttons>
      )}
      <div>
        {reading.columns.length > 0 && (
          <Disclosure title="Columns" defaultOpen>
            <ColumnFields reading={reading} choices={source.choices} onChange={onChange} />
          </Disclosure>
        )}
        <LeftOutCells reading={reading} choices={source.choices} onChoose={onChoose} onShow={onShow} />
        {list?.valuations && <ValuationTable list={list} valuations={list.valuations} />}
        {list && <UsedCells reading={reading} choices={source.choices} onChoose={onChoose} onShow={onShow} />}
      </div>
    </>
  );
}
