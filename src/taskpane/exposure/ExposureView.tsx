import { Button } from "@fluentui/react-components";
import type { ReadOptions, Workbook } from "../../cells/workbook";
import { DEFAULT_PRIOR_CV, DEFAULT_TAIL_CV } from "../../core/credibility/priors";
import { sum } from "../../core/numerics/arrays";
import type { ExposureDraft, ExposureSource } from "../../programme/draft/draft";
import { growthOf, needsCurve } from "../../programme/draft/exposure";
import { incomeOf } from "../../programme/draft/volumes";
import type { LossList } from "../../readers/losses/loss-list";
import type { ExposureTable } from "../../readers/profile/read-exposure";
import { modelIn, severityIn } from "../../sheets/source/models";
import { exposureSourceOf, originOf } from "../../sheets/source/tables";
import { draftFields, type DraftProps } from "../settings/draft-fields";
import type { KeptExposure } from "../submission/useExposure";
import { useConfirm } from "../ui/confirm";
import { Disclosure } from "../ui/Disclosure";
import { NumberField, YesOrNo } from "../ui/fields";
import { Buttons, Columns, Hint, Section, Stack } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import { Remarks } from "../ui/Remarks";
import { selectedTable } from "../ui/table-reader";
import { TaskStatus, useTask } from "../ui/task";
import { AMOUNT, CURVE, POSITIVE, yearWithin } from "../ui/notations";
import { LOSS_RATIO } from "../ui/percentages";

interface ExposureProps extends DraftProps, KeptExposure {
  readonly workbook: Workbook;
  readonly list?: LossList;
  readonly onContinue: () => void;
}

export function ExposureView(props: ExposureProps) {
  const { workbook, list, draft, update, reading, exposure, onContinue } = props;
  const numbers = useNumbers();
  const field = draftFields(props);
  const task = useTask();
  const confirm = useConfirm();
  const given = draft.exposure;
  const source = given?.source;
  const set = (change: Partial<ExposureDraft>) => update({ exposure: { ...given, ...change } });

  const read = async (options: ReadOptions) => {
    const area = await selectedTable(workbook, options);
    const model = modelIn(area);
    const next = model ? undefined : await exposureSourceOf(workbook, area, options);
    options.signal?.throwIfAborted();
    // A loss ratio or a curve belongs to its table, so only the same sheet keeps them.
    const kept = next && next.block.sheet === source?.block.sheet ? given : {};
    update({ exposure: { ...kept, source: next, model } });
  };
  const remove = () => {
    const free = <T,>(method: T) => (method === "exposure" || method === "blend" ? undefined : method);
    const tower = draft.tower?.map((layer) => ({ ...layer, method: free(layer.method), weight: undefined }));
    update({ exposure: undefined, method: free(draft.method), tower });
  };
  const dropLosses = async () => {
    const text = "The programme will be priced from its exposure alone. Your list stays in its sheet.";
    if (await confirm({ title: "Remove the losses?", text, action: "Remove" })) update({ source: undefined });
  };

  return (
    <Stack>
      <Section>
        <Hint>Select a risk profile, a list of policies or an event table, or the two cells of a model.</Hint>
        <Buttons>
          <Button appearance={given ? "secondary" : "primary"} onClick={() => task.run("Reading the exposure", read)}>
            Read exposure
          </Button>
          {source && <Button onClick={() => set({ source: { ...source } })}>Refresh</Button>}
          {given && <Button onClick={remove}>Remove</Button>}
        </Buttons>
        <TaskStatus task={task} />
      </Section>
      {source && reading && (
        <Remarks
          {...reading}
          onChoose={(more) => set({ source: { ...source, choices: { ...source.choices, ...more } } })}
        />
      )}
      {source && reading?.table && (
        <TableFields
          {...{ workbook, set, source }}
          given={given}
          table={reading.table}
          income={incomeOf(draft, list)}
        />
      )}
      {given && (
        <Section>
          <Columns>
            {field("income", "Premium income", AMOUNT, incomeOf({ ...draft, income: undefined }, list))}
            {!list && field("treatyYear", "Year priced", yearWithin())}
          </Columns>
          {exposure instanceof Error
            ? (reading?.table ?? given.model) && <Notice intent="info">{exposure.message}</Notice>
            : exposure && (
                <Hint>The model expects {numbers.amount(exposure.frequency)} losses a year, of any size.</Hint>
              )}
        </Section>
      )}
      {given && draft.source && (
        <Disclosure title="Trust in the exposure" isInUse={!list}>
          <Columns>
            {field("priorCv", "Cv of its level", POSITIVE, DEFAULT_PRIOR_CV)}
            {field("tailCv", "Cv of its tail", POSITIVE, DEFAULT_TAIL_CV)}
          </Columns>
          <Hint>How far this cedant may lie from the model. The larger they are, the more its own losses count.</Hint>
          <Buttons>
            <Button size="small" onClick={() => void dropLosses()}>
              Price without the losses
            </Button>
          </Buttons>
        </Disclosure>
      )}
      {exposure && !(exposure instanceof Error) && (
        <Button appearance="primary" onClick={onContinue}>
          Price a tower
        </Button>
      )}
    </Stack>
  );
}

interface TableProps {
  readonly workbook: Workbook;
  readonly given: ExposureDraft;
  readonly source: ExposureSource;
  readonly table: ExposureTable;
  readonly income?: number;
  readonly set: (change: Partial<ExposureDraft>) => void;
}

const TITLES = { profile: "Risk profile", policies: "Policies", events: "Event table" };

/** What was read, and the fields for what the table lacks. */
function TableFields({ workbook, given, source, table, income, set }: TableProps) {
  const numbers = useNumbers();
  const task = useTask();
  if (table.kind === "events") {
    const { rates, means, sds } = table;
    return (
      <Section title={TITLES.events}>
        <Hint>
          {originOf(source)}: {numbers.amount(rates.length)} events, {sds ? "with" : "without"} secondary uncertainty.
          Average annual loss {numbers.amount(sum(rates.map((rate, i) => rate * means[i])))}.
        </Hint>
      </Section>
    );
  }
  const growth = growthOf(table, income);
  const name = needsCurve(table) ? "Curve" : "Severity";
  const pick = () =>
    task.run("Reading the cells", async (options) => set({ curve: severityIn(await workbook.readSelection(options)) }));
  return (
    <Section title={TITLES[table.kind]}>
      <Hint>
        {originOf(source)}: {numbers.amount(table.premiums.length)} rows, with a premium of{" "}
        {numbers.amount(sum(table.premiums))}.
      </Hint>
      {!table.lossRatios && (
        <NumberField
          label="Loss ratio"
          notation={LOSS_RATIO}
          value={given.lossRatio}
          onChange={(lossRatio) => set({ lossRatio })}
        />
      )}
      {!table.curves && (
        <>
          <NumberField label={name} notation={CURVE} value={given.curve} onChange={(curve) => set({ curve })} />
          <Buttons>
            <Button size="small" onClick={pick}>
              Use selected {name.toLowerCase()}
            </Button>
          </Buttons>
          <TaskStatus task={task} />
          <Hint>
            {needsCurve(table)
              ? "A Swiss Re c, such as 3, or the text of a damage ratio's model, as from RE.CURVE_TABLE."
              : "The text of the ground-up loss's model, as from RE.LOGNORMAL or RE.CURVE_TABLE."}
          </Hint>
        </>
      )}
      {growth !== undefined && (
        <YesOrNo
          label={`The premium income is ${numbers.percent(growth)} of this premium. Scale the exposure to it?`}
          yes="Yes: the table stands for the whole book"
          no="No: it holds all risks that can reach the tower"
          value={given.scaled}
          onChange={(scaled) => set({ scaled })}
        />
      )}
    </Section>
  );
}
