import { Button } from "@fluentui/react-components";
import { useState } from "react";
import type { InputChange } from "../../programme/programme";
import type { Edits } from "../../sheets/filing/edits";
import { copyAsValues, fileSheets, inBrief, type Filing } from "../../sheets/filing/file-sheets";
import { Buttons, Hint, Section } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { TaskStatus, useTask } from "../ui/task";
import { EditList } from "./EditList";
import { useAgreement } from "./useAgreement";

export interface SheetsSectionProps extends Filing {
  /** The user has changed something, and a new programme and rating are on their way. */
  readonly stale: boolean;
  /** Throws if the pane refuses one of them. */
  readonly onInputs: (changes: readonly InputChange[]) => void;
}

/** Puts the programme on file, and says whether its sheets still agree with the pane. */
export function SheetsSection({ stale, onInputs, ...filing }: SheetsSectionProps) {
  const task = useTask();
  const { hasSheets, differences } = useAgreement(filing);
  const [asked, setAsked] = useState<{ readonly edits: Edits; readonly about: Filing["programme"] }>();
  const edits = asked?.about === filing.programme && !stale ? asked.edits : undefined;

  const write = (givenUp?: Edits) => {
    setAsked(undefined);
    task.run("Writing the sheets", async (options) => {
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
      {differences && !stale && !task.running && !edits && (
        <Notice intent={differences.length === 0 ? "success" : "info"}>
          {differences.length === 0
            ? "The sheets give the pane's figures."
            : `The sheets differ from the pane in ${inBrief(differences)}.`}
        </Notice>
      )}
    </Section>
  );
}
