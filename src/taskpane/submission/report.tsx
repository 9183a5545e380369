// Tells what reading a table again has changed, until the user has seen it.
import { Button } from "@fluentui/react-components";
import { createContext, useCallback, useContext, useState, type ReactNode } from "react";
import { Notice } from "../ui/Notice";

export interface Report {
  readonly text: string;
  readonly changes: readonly string[];
  /** Takes the change back. */
  readonly undo?: { readonly label: string; readonly act: () => void };
}

/** A report without changes clears the last one. */
export type Tell = (report: Report) => void;

export const ReportContext = createContext<Tell>(() => undefined);

export function useTell(): Tell {
  return useContext(ReportContext);
}

export function useReport(): { readonly tell: Tell; readonly notice: ReactNode } {
  const [report, setReport] = useState<Report>();
  const tell = useCallback<Tell>((next) => setReport(next.changes.length > 0 ? next : undefined), []);
  const button = (label: string, act?: () => void) => (
    <Button
      size="small"
      onClick={() => {
        act?.();
        setReport(undefined);
      }}
    >
      {label}
    </Button>
  );
  const actions = (
    <>
      {report?.undo && button(report.undo.label, report.undo.act)}
      {button("Close")}
    </>
  );
  const notice = report && (
    <Notice intent="info" actions={actions}>
      {report.text}
      <ChangeList changes={report.changes} />
    </Notice>
  );
  return { tell, notice };
}

/** More would push the pane's own view out of sight. */
const FIRST_SHOWN = 6;

export function ChangeList({ changes }: Pick<Report, "changes">) {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll || changes.length <= FIRST_SHOWN + 1 ? changes : changes.slice(0, FIRST_SHOWN);
  if (changes.length === 0) return null;
  return (
    <>
      <ul aria-label="Changes" style={{ margin: "4px 0", paddingLeft: 16 }}>
        {shown.map((change, i) => (
          <li key={i}>{change}</li>
        ))}
      </ul>
      {shown !== changes && (
        <Button size="small" appearance="subtle" onClick={() => setShowsAll(true)}>
          {changes.length - FIRST_SHOWN} more
        </Button>
      )}
    </>
  );
}
