import { Button, Textarea } from "@fluentui/react-components";
import { useState } from "react";
import { Buttons, Hint } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { TaskStatus, useTask } from "../ui/task";
import type { Workbook } from "../../cells/workbook";
import { checkInstallation, describe, describeChain, reportText, type CheckReport } from "../../sheets/check/check";

const MOST_SHOWN = 8;

export function CheckSection({ workbook }: { readonly workbook: Workbook }) {
  const task = useTask();
  const [report, setReport] = useState<CheckReport>();
  const check = () => {
    setReport(undefined);
    task.run("Checking", async (options) => setReport(await checkInstallation(workbook, options)));
  };
  return (
    <>
      <Buttons>
        <Button disabledFocusable={task.running !== undefined} onClick={check}>
          Check this installation
        </Button>
      </Buttons>
      <Hint>Adds a sheet that runs every function, and compares each result with its expected value.</Hint>
      <TaskStatus task={task} />
      {report && (
        <>
          <Report {...report} />
          <Hint>{describeChain(report)}</Hint>
          <CopyReport text={reportText(report, workbook, navigator.userAgent)} />
        </>
      )}
    </>
  );
}

/** Excel on the web may deny the clipboard to its panes. The text is then shown, to be copied by hand. */
function CopyReport({ text }: { readonly text: string }) {
  const [outcome, setOutcome] = useState<"copied" | "denied">();
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("copied");
    } catch {
      setOutcome("denied");
    }
  };
  return (
    <>
      <Buttons>
        <Button onClick={() => void copy()}>Copy the report</Button>
      </Buttons>
      {outcome === "copied" && <Notice intent="success">The report is on the clipboard.</Notice>}
      {outcome === "denied" && (
        <Textarea
          readOnly
          autoFocus
          aria-label="The report, to copy"
          rows={6}
          value={text}
          onFocus={({ target }) => target.select()}
        />
      )}
    </>
  );
}

function Report({ sheet, cases, differences }: CheckReport) {
  if (differences.length === 0) {
    return (
      <Notice intent="success">
        All {cases} checks agree. You can delete the sheet “{sheet}”.
      </Notice>
    );
  }
  const isUnknown = differences.some(({ found }) => typeof found === "object" && found?.error === "#NAME?");
  return (
    <Notice intent="error">
      {differences.length} of {cases} checks {differences.length === 1 ? "differs" : "differ"}, so do not rely on this
      installation. The sheet “{sheet}” marks each one.
      {isUnknown &&
        " #NAME? means that Excel has not loaded the functions: restart it, and clear the Office cache if that does not help."}
      <ul style={{ margin: "4px 0", paddingLeft: 16 }}>
        {differences.slice(0, MOST_SHOWN).map((difference) => (
          <li key={difference.name}>{describe(difference)}</li>
        ))}
      </ul>
    </Notice>
  );
}
