import { Button } from "@fluentui/react-components";
import { useState } from "react";
import { WorkbookError } from "../../cells/workbook";
import type { InputChange } from "../../programme/input-change";
import type { Edits } from "../../sheets/filing/edits";
import { copyAsValues, fileSheets, inBrief, type Filing } from "../../sheets/filing/file-sheets";
import type { Watch } from "../submission/watch";
import { Buttons, Hint, Section } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { TaskStatus, useTask } from "../ui/task";
import { EditList } from "./EditList";
import { JsonCopy } from "./JsonCopy";
import { useAgreement } from "./useAgreement";

export interface SheetsSectionProps extends Filing {
  /** The user has changed something, and a new programme and rating are on their way. */
  readonly stale: boolean;
  /** Of the tables that the programme rests on. */
  readonly watches: readonly Watch[];
  /** Throws if the pane refuses one of them. */
  readonly onInputs: (changes: readonly InputChange[]) => void;
}

/** Puts the programme on file, and says whether its sheets still agree with the pane. */
export function SheetsSection({ stale, watches, onInputs, ...filing }: SheetsSectionProps) {
  const task = useTask();
  const { hasSheets, differences } = useAgreement(filing);
  const [asked, setAsked] = useState<{ readonly edits: Edits; readonly about: Filing["programme"] }>();
  const edits = asked?.about === filing.programme && !stale ? asked.edits : undefined;

  const write = (givenUp?: Edits) => {
    setAsked(undefined);
    task.run("Writing the sheets", async (options) => {
      for (const { check } of watches) {
        if (!(await check(options)))
          throw new WorkbookError(
            "Some cells of your tables have changed since the pane read them. Settle that first, at the top of the pane.",
          );
      }
      const outcome = await fileSheets(filing, options, givenUp);
      if (typeof outcome !== "string") setAsked({ edits: outcome, about: filing.programme });
      return outcome;
    });
  };
  const take = ({ changes }: Edits) => {
    setAsked(undefined);
    task.run("Taking the inputs", async () => {
      onInputs(changes);
      return "The pane has taken the inputs. Update the sheets when you are ready.";
    });
  };

  return (
    <Section title="Sheets">
      {edits ? (
        <EditList
          edits={edits}
          onTake={() => take(edits)}
          onOverwrite={() => write(edits)}
          onCancel={() => setAsked(undefined)}
        />
      ) : (
        <Buttons>
          <Button appearance="primary" disabledFocusable={stale || !!task.running} onClick={() => write()}>
            {hasSheets ? "Update sheets" : "Write pricing sheet"}
          </Button>
          {hasSheets && (
            <Button
              disabledFocusable={!!task.running}
              onClick={() => task.run("Copying the sheets", (options) => copyAsValues(filing, options))}
            >
              Copy as values
            </Button>
          )}
        </Buttons>
      )}
      {!hasSheets && <Hint>The quote and its workings as live formulas, for the file or for a colleague.</Hint>}
      <TaskStatus task={task} />
      {differences && !stale && !task.running && !edits && <Agreement differences={differences} watches={watches} />}
      <JsonCopy programme={filing.programme} stale={stale} />
    </Section>
  );
}

/** Green only once the tables too are known to be as the pane has them. */
function Agreement({
  differences,
  watches,
}: {
  readonly differences: readonly string[];
  readonly watches: readonly Watch[];
}) {
  if (differences.length > 0)
    return <Notice intent="info">The sheets differ from the pane in {inBrief(differences)}.</Notice>;
  if (watches.some(({ state }) => state === "changed"))
    return (
      <Notice intent="warning">
        One of your tables has changed, and neither the pane nor the sheets have followed it.
      </Notice>
    );
  return (
    watches.every(({ state }) => state === "same") && (
      <Notice intent="success">The sheets give the pane's figures.</Notice>
    )
  );
}
