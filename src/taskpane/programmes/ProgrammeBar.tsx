import { Button, makeStyles } from "@fluentui/react-components";
import { useId, useState } from "react";
import { Unreadable, type Notation } from "../ui/notations";
import type { Workbook } from "../../cells/workbook";
import { quote } from "../../core/errors";
import { forACopy } from "../../programme/decision/file";
import { newDraft, type Draft } from "../../programme/draft/draft";
import { nextYearOf } from "../../programme/draft/next-year";
import type { Settings } from "../../programme/stored/format";
import { loadSubmission } from "../../sheets/source/tables";
import type { DraftProps } from "../settings/draft-fields";
import { useConfirm } from "../ui/confirm";
import { Choice, NumberField } from "../ui/fields";
import { Buttons } from "../ui/layout";
import { TaskStatus, useTask } from "../ui/task";

const useStyles = makeStyles({
  bar: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: "8px", padding: "8px 12px 2px" },
  whole: { gridColumn: "1 / -1", display: "grid", gap: "8px", paddingBottom: "6px" },
});

interface BarProps extends DraftProps {
  readonly workbook: Workbook;
  readonly settings: Settings;
  readonly change: (change: (settings: Settings) => Settings) => void;
  /** With the tab on which its work starts. */
  readonly onAdd: (tab: "Losses" | "Price") => void;
  readonly onCompare: () => void;
}

/** Chooses among the workbook's programmes. What else can be done with them folds away. */
export function ProgrammeBar({
  workbook,
  settings: { programmes },
  draft,
  change,
  update,
  onAdd,
  onCompare,
}: BarProps) {
  const styles = useStyles();
  const id = useId();
  const confirm = useConfirm();
  const task = useTask();
  const [isOpen, setOpen] = useState(false);
  const others = programmes.filter((other) => other !== draft);

  const add = (made: Draft) => change((now) => ({ current: made.id, programmes: [...now.programmes, made] }));
  const start = () => {
    add(
      newDraft(
        newId(),
        freeName((count) => `Programme ${programmes.length + count}`, programmes),
      ),
    );
    onAdd("Losses");
  };
  // The sheets stay the original's, or updating the copy would overwrite its record.
  const copy = () => {
    const name = freeName((count) => `${draft.name}, option ${count + 1}`, programmes);
    add({ ...draft, id: newId(), name, filed: undefined, file: forACopy(draft.file) });
  };
  const moveOn = () =>
    task.run("Reading the tables", async (options) => {
      const next = nextYearOf(draft, await loadSubmission(workbook, draft, options));
      options.signal.throwIfAborted();
      const { treatyYear = 0 } = next;
      const renamed = draft.name.replace(new RegExp(`\\b${treatyYear - 1}\\b(?![/–-]\\d)`), `${treatyYear}`);
      const name = renamed === draft.name ? `${draft.name}, ${treatyYear}` : renamed;
      add({
        ...next,
        id: newId(),
        name: freeName((count) => (count > 1 ? `${name}, option ${count}` : name), programmes),
      });
      onAdd("Price");
    });
  const remove = async (): Promise<void> => {
    const text = `The settings of ${quote(draft.name)} will be lost. Its sheets and your tables stay in the workbook.`;
    if (!(await confirm({ title: "Delete the programme?", text, action: "Delete" }))) return;
    change((now) => {
      const rest = now.programmes.filter((other) => other.id !== draft.id);
      const left = rest.length > 0 ? rest : [newDraft(newId(), "Programme 1")];
      return { current: left[0].id, programmes: left };
    });
  };
  const naming: Notation<string> = {
    show: (name) => name,
    read(text) {
      const name = text.trim();
      if (name === "" || isTaken(name, others)) throw new Unreadable("Enter a name that no other programme has.");
      return name;
    },
  };

  return (
    <div className={styles.bar}>
      <Choice
        size="small"
        aria-label="Programme"
        value={draft.id}
        options={namesOf(programmes)}
        onChange={(current) => change((now) => ({ ...now, current }))}
      />
      <Button
        size="small"
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        onClick={() => setOpen(!isOpen)}
      >
        Programmes
      </Button>
      {isOpen && (
        <div id={id} className={styles.whole}>
          <NumberField
            key={draft.id}
            label="Name"
            notation={naming}
            value={draft.name}
            required
            onChange={(name) => update({ name })}
          />
          <Buttons>
            {Object.entries({
              Add: start,
              Copy: copy,
              "Next year": moveOn,
              Delete: (): void => void remove(),
              Compare: onCompare,
            }).map(([label, act]) => (
              <Button
                key={label}
                size="small"
                style={{ minWidth: 56 }}
                disabled={act === onCompare && others.length === 0}
                onClick={act}
              >
                {label}
              </Button>
            ))}
          </Buttons>
          <TaskStatus task={task} />
        </div>
      )}
    </div>
  );
}

/** Co-authors add programmes without knowing of each other, so a count would not do. */
function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

function isTaken(name: string, programmes: readonly Draft[]): boolean {
  return programmes.some((draft) => draft.name.toLowerCase() === name.toLowerCase());
}

function freeName(numbered: (count: number) => string, programmes: readonly Draft[]): string {
  for (let count = 1; ; count++) if (!isTaken(numbered(count), programmes)) return numbered(count);
}

export function namesOf(programmes: readonly Draft[]): Record<string, string> {
  return Object.fromEntries(programmes.map(({ id, name }) => [id, name]));
}
