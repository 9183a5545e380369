// One button reads every sheet, shows what it found and what it left, asks its questions together, and gives a quote.
import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import type { Workbook } from "../../cells/workbook";
import type { Draft } from "../../programme/draft/draft";
import { isSame } from "../../programme/fingerprint";
import { withWorkbook } from "../../programme/draft/workbook";
import type { LossList } from "../../readers/losses/loss-list";
import type { Remark } from "../../readers/table/remarks";
import type { CommonChoices } from "../../readers/table/roles";
import {
  groupTables,
  type FoundTable,
  type TableKind,
  type WorkbookChoices,
} from "../../readers/workbook/read-workbook";
import { loadWorkbook, readAs, type WholeWorkbook as Loaded } from "../../sheets/source/whole-workbook";
import type { DraftProps } from "../settings/draft-fields";
import { useTell } from "../submission/report";
import { useConfirm } from "../ui/confirm";
import { Buttons, Hint, Section, Stack } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice, Warnings } from "../ui/Notice";
import { Remarks } from "../ui/Remarks";
import { TaskStatus, useTask } from "../ui/task";
import { FoundReading, TableHead } from "./FoundTables";
import { Judgements } from "./Judgements";
import { conflictAmong, gather, isOpen, type Read } from "./reading";

interface WholeWorkbookProps extends DraftProps {
  readonly workbook: Workbook;
  /** The draft's. */
  readonly list?: LossList;
  /** The ids of the sheets that the pane has written. */
  readonly ownSheets: readonly string[];
  /** Hands over the list, before the draft is updated. */
  readonly onList: (list: LossList) => void;
  readonly onQuote: () => void;
  /** What it stands in place of while it is open. */
  readonly children: ReactNode;
}

/** All that the user has said of the workbook. The tables' choices are under their kinds and addresses. */
interface Said extends WorkbookChoices {
  /** Those of all tables. Once they are others, what was said lapses. */
  readonly addresses?: string;
  readonly tables: Readonly<Partial<Record<string, CommonChoices>>>;
}

export function WholeWorkbook({ children, ...props }: WholeWorkbookProps) {
  const { workbook, ownSheets, draft } = props;
  const task = useTask();
  const [loaded, setLoaded] = useState<Loaded>();
  // It outlasts a reading, so that the user can come back and change one thing.
  const [said, setSaid] = useState<Said>({ tables: {} });
  const read = () =>
    task.run("Reading the workbook", async (options) => {
      const now = await loadWorkbook(workbook, ownSheets, options);
      options.signal.throwIfAborted();
      const addresses = [...now.areas.keys()].join();
      setSaid((before) => (addresses === before.addresses ? before : { tables: {}, addresses }));
      setLoaded(now);
    });
  return (
    <Stack>
      <Section>
        <Buttons>
          <Button appearance={loaded || draft.source ? "secondary" : "primary"} onClick={read}>
            Read the whole workbook
          </Button>
          {loaded && <Button onClick={() => setLoaded(undefined)}>Cancel</Button>}
        </Buttons>
        <TaskStatus task={task} />
      </Section>
      {loaded && <Found {...props} {...{ loaded, said, setSaid }} onClose={() => setLoaded(undefined)} />}
      <div hidden={loaded !== undefined}>{children}</div>
    </Stack>
  );
}

interface FoundProps extends Omit<WholeWorkbookProps, "children"> {
  readonly loaded: Loaded;
  readonly said: Said;
  readonly setSaid: (said: Said) => void;
  readonly onClose: () => void;
}

const keyOf = ({ kind, address }: FoundTable) => `${kind} ${address}`;

function Found({ workbook, draft, update, list: before, onList, onQuote, loaded, said, setSaid, onClose }: FoundProps) {
  const [numbers, confirm, tell, task] = [useNumbers(), useConfirm(), useTell(), useTask()];
  const { programme, questions: grouping } = useMemo(() => groupTables(loaded.tables, said), [loaded, said]);
  const { source } = draft;
  const all = useMemo(
    () =>
      programme.flatMap((table) => {
        const { kind } = table;
        return kind
          ? ({ kind, table, read: readAs(kind, table, loaded, said.tables[keyOf(table)], { source }) } as Read)
          : [];
      }),
    [programme, loaded, said, source],
  );
  const gathered = useMemo(() => gather(all), [all]);
  const revision = useMemo(() => withWorkbook(draft, before, gathered, numbers), [draft, before, gathered, numbers]);
  const [mine, setMine] = useState<Partial<Draft>>({});
  const members = withJudgements(revision.members, mine);

  // A severity that came from a table is no judgement, and goes on following that table.
  const judge = ({ exposure, ...more }: Partial<Draft>) => {
    const parts = exposure?.parts.map((part) =>
      part.curve === gathered.severity ? { ...part, curve: undefined } : part,
    );
    setMine((now) => ({ ...now, ...more, ...(parts && { exposure: { ...exposure, parts } }) }));
  };

  const choose = (table: FoundTable, choices: CommonChoices | undefined) =>
    setSaid({ ...said, tables: { ...said.tables, [keyOf(table)]: choices } });
  const questions: Remark<() => void>[] = [
    ...grouping.map((question) => asActs(question, "", (more) => setSaid({ ...said, ...more }))),
    ...all.flatMap(({ table, read }) =>
      read instanceof Error
        ? []
        : (read.reading.questions as readonly Remark<CommonChoices>[]).map((question) =>
            asActs(question, `${table.name}: `, (more) => choose(table, { ...read.source.choices, ...more })),
          ),
    ),
  ];
  const head = (table: FoundTable, kind?: TableKind) => {
    const others = programme.map(({ address }) => address).filter((address) => address !== table.address);
    const onKind = (next: TableKind | undefined) =>
      setSaid(
        next
          ? { ...said, use: [...others, table.address], kinds: { ...said.kinds, [table.address]: next } }
          : { ...said, use: others },
      );
    return (
      <TableHead
        key={table.address}
        {...{ table, kind, onKind }}
        onShow={() => task.run("Showing the cells", () => workbook.select(table.block))}
      />
    );
  };
  const left = loaded.tables.filter(({ address }) => !programme.some((table) => table.address === address));
  const conflict = conflictAmong(all);
  const list = gathered.losses?.list ?? before;
  const isSettled = all.length > 0 && !conflict && !all.some(isOpen);
  const quote = async () => {
    const text = `These tables take the place of those of ${draft.name}. To keep it as it is, add a programme first.`;
    const isInUse = draft.source ?? draft.exposure ?? draft.tower;
    if (isInUse && !(await confirm({ title: "Take these tables?", text, action: "Take them" }))) return;
    if (gathered.losses) onList(gathered.losses.list);
    update(members);
    tell({ text: "The workbook has changed these:", changes: revision.changes });
    onClose();
    onQuote();
  };

  return (
    <>
      {questions.length > 0 && <Remarks questions={questions} notes={[]} onChoose={(act) => act()} />}
      {conflict && <Notice intent="warning">{conflict}</Notice>}
      {grouping.length === 0 && (
        <Section title="Found">
          {all.length === 0 && (
            <Hint>No table of losses, years, exposure or layers. Say below what a table is, or select it by hand.</Hint>
          )}
          {all.map((found) => (
            <div key={keyOf(found.table)} role="group" aria-label={found.table.name}>
              {head(found.table, found.kind)}
              <FoundReading
                {...{ found }}
                given={said.tables[keyOf(found.table)]}
                onChange={(choices) => choose(found.table, choices)}
              />
            </div>
          ))}
        </Section>
      )}
      {left.length + loaded.unread.length > 0 && (
        <Section title={grouping.length > 0 ? "Or choose them one by one" : "Left"}>
          {left.map((table) => head(table))}
          <Warnings texts={loaded.unread} />
        </Section>
      )}
      <TaskStatus task={task} />
      {isSettled && (
        <>
          <Judgements {...{ workbook, list, all }} draft={{ ...draft, ...members }} update={judge} />
          <Button appearance="primary" onClick={() => void quote()}>
            Quote
          </Button>
        </>
      )}
    </>
  );
}

/** With answers that act, so that the questions of several readers can stand together. */
function asActs<Choices>(
  { text, answers }: Remark<Choices>,
  lead: string,
  act: (choices: Choices) => void,
): Remark<() => void> {
  return { text: lead + text, answers: answers.map(({ label, choices }) => ({ label, choices: () => act(choices) })) };
}

/** A loss ratio and a curve stay with their table while others are added, left out or read otherwise. */
function withJudgements(members: Partial<Draft>, { exposure: judged, ...mine }: Partial<Draft>): Partial<Draft> {
  const { exposure } = members;
  if (!exposure || !judged) return { ...members, ...mine };
  const parts = exposure.parts.map((part) => {
    const own = judged.parts.find(({ source }) => isSame(source?.block, part.source?.block));
    return own ? { ...part, lossRatio: own.lossRatio, curve: own.curve ?? part.curve } : part;
  });
  return { ...members, ...mine, exposure: { ...judged, parts } };
}
