import { Button } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import type { Numbers } from "../../cells/numbers";
import { WorkbookError, type ReadOptions, type Workbook } from "../../cells/workbook";
import { inSlices } from "../../functions/worksheet/slices";
import type { Draft } from "../../programme/draft/draft";
import { programmeFrom } from "../../programme/draft/to-programme";
import { appraise } from "../../programme/rate-programme";
import type { Settings } from "../../programme/stored/format";
import { loadSubmission } from "../../sheets/source/tables";
import { ChoiceField } from "../ui/fields";
import { Stack } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { messageOf, TaskStatus, useTask } from "../ui/task";
import { namesOf } from "./ProgrammeBar";
import { Comparison, type Side } from "./Comparison";

interface CompareProps {
  readonly workbook: Workbook;
  readonly settings: Settings;
  readonly draft: Draft;
  readonly onClose: () => void;
}

/** The current programme beside another, each priced from its tables as they now stand. */
export function CompareView({ workbook, settings, draft, onClose }: CompareProps) {
  const numbers = useNumbers();
  const others = settings.programmes.filter(({ id }) => id !== draft.id);
  const [picked, setPicked] = useState<string>();
  const other = others.find(({ id }) => id === picked) ?? others[0];
  const [sides, setSides] = useState<readonly [Side, Side]>();
  const task = useTask();
  const { run } = task;
  useEffect(() => {
    run("Pricing both programmes", async (options) => {
      setSides(undefined);
      const both = [
        await rate(workbook, other, numbers, options),
        await rate(workbook, draft, numbers, options),
      ] as const;
      options.signal.throwIfAborted();
      setSides(both);
    });
  }, [workbook, draft, other, numbers, run]);
  return (
    <Stack>
      <ChoiceField label="Compare with" value={other.id} options={namesOf(others)} onChange={setPicked} />
      <TaskStatus task={task} />
      {sides && <Comparison sides={sides} />}
      <Button onClick={onClose}>Close the comparison</Button>
    </Stack>
  );
}

async function rate(workbook: Workbook, draft: Draft, numbers: Numbers, options: ReadOptions): Promise<Side> {
  try {
    const programme = programmeFrom(draft, await loadSubmission(workbook, draft, options));
    return { programme, rating: (await inSlices(appraise(programme, numbers), options)).rating };
  } catch (error) {
    throw new WorkbookError(`${draft.name} has no price. ${messageOf(error)}`);
  }
}
