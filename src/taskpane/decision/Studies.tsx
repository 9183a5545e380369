// The three studies. Each is long work, so it runs on request, and is kept until it is run again.
import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { today } from "../../cells/dates";
import { WorkbookError, type ReadOptions } from "../../cells/workbook";
import { inSlices } from "../../functions/worksheet/slices";
import { pairLayers } from "../../programme/compare";
import { isStale, STUDIES, type StudyName } from "../../programme/decision/file";
import { stampOf } from "../../programme/decision/line";
import { changeStudy, expiringStudy, riskStudy, whatIfStudy, type Findings } from "../../programme/decision/studies";
import type { Draft } from "../../programme/draft/draft";
import { programmeFrom } from "../../programme/draft/to-programme";
import { loadSubmission } from "../../sheets/source/tables";
import { ChoiceField } from "../ui/fields";
import { Buttons, Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import { messageOf, TaskStatus, useTask } from "../ui/task";
import type { DecisionProps } from "./props";
import { ExhibitView } from "./ExhibitView";

const EXPIRING = "expiring";

export function Studies(props: DecisionProps) {
  const { workbook, draft, others, appraisal } = props;
  const { programme } = appraisal.basis;
  const numbers = useNumbers();
  const [picked, pick] = useState<string>();
  const expiring = expiringRatesOf(draft);
  // The programme of the year before comes first.
  const isEarlier = (other: Draft) => Number(other.treatyYear === (programme.year ?? 0) - 1);
  const ordered = others.toSorted((a, b) => isEarlier(b) - isEarlier(a));
  const [earlier, rest] = [ordered.filter(isEarlier), ordered.filter((other) => !isEarlier(other))];
  const named = (drafts: readonly Draft[]) => drafts.map(({ id, name }) => [`programme ${id}`, name]);
  const options = Object.fromEntries([
    ...named(earlier),
    ...(expiring ? [[EXPIRING, "The slip's expiring rates"]] : []),
    ...named(rest),
  ]) as Record<string, string>;
  const against = picked && picked in options ? picked : Object.keys(options).at(0);

  const compare = async (reading: ReadOptions) => {
    const other = others.find(({ id }) => `programme ${id}` === against);
    if (!other) return expiringStudy(appraisal, expiring ?? [], numbers);
    try {
      const before = programmeFrom(other, await loadSubmission(workbook, other, reading));
      return await inSlices(changeStudy(before, programme, numbers), reading);
    } catch (error) {
      reading.signal?.throwIfAborted();
      throw new WorkbookError(`${other.name} has no price. ${messageOf(error)}`);
    }
  };
  return (
    <>
      <StudySection {...props} name="change" button={against && "Explain the change"} run={compare}>
        {against ? (
          <ChoiceField label="Last year" value={against} options={options} onChange={pick} />
        ) : (
          <Hint>It needs last year's programme in this workbook, or expiring rates on the slip.</Hint>
        )}
      </StudySection>
      <StudySection
        {...props}
        name="whatIf"
        button="Try the cases"
        run={(reading) => inSlices(whatIfStudy(appraisal), reading)}
      />
      <StudySection
        {...props}
        name="risk"
        button="Work out the risk"
        run={(reading) => inSlices(riskStudy(appraisal), reading)}
      />
    </>
  );
}

/** For the layers of the tower as it is now, if the slip has any. */
function expiringRatesOf({ slip, tower = [] }: Draft): (number | null)[] | undefined {
  if (!slip?.expiringRates?.some(Boolean)) return undefined;
  const pairs = pairLayers(slip.read, tower);
  return tower.map((_, own) => slip.expiringRates?.[pairs.find((pair) => pair[1] === own)?.[0] ?? -1] ?? null);
}

interface StudyProps extends DecisionProps {
  readonly name: StudyName;
  /** Missing while it cannot be run. */
  readonly button?: string;
  readonly run: (options: ReadOptions) => Promise<Findings>;
  readonly children?: ReactNode;
}

function StudySection({ name, button, run, children, draft, update, appraisal: { basis, rating }, stale }: StudyProps) {
  const task = useTask();
  const study = draft.file?.studies?.[name];
  const start = () =>
    task.run(STUDIES[name], async (options) => {
      const made = { date: today(), stamp: stampOf(basis.programme, rating), ...(await run(options)) };
      update(({ file }) => ({ file: { ...file, studies: { ...file?.studies, [name]: made } } }));
    });
  return (
    <Section title={STUDIES[name]}>
      {children}
      {button && (
        <Buttons>
          <Button size="small" disabledFocusable={stale || !!task.running} onClick={start}>
            {button}
          </Button>
        </Buttons>
      )}
      <TaskStatus task={task} />
      {study && isStale(study, basis.programme, rating) && (
        <Notice intent="warning">This is of {study.date}, and the quote has moved since. Run it again.</Notice>
      )}
      {study?.exhibits.map((exhibit) => (
        <ExhibitView key={exhibit.title} exhibit={exhibit} />
      ))}
      {study && <Hint>{study.notes.join(" ")}</Hint>}
    </Section>
  );
}
