import { Button } from "@fluentui/react-components";
import { WorkbookError, type ReadOptions, type Workbook } from "../../cells/workbook";
import type { ExposureDraft, PartDraft } from "../../programme/draft/draft";
import { growthOf, MOST_PARTS } from "../../programme/draft/exposure";
import { isSame } from "../../programme/draft/fingerprint";
import { yearPriced } from "../../programme/draft/period";
import { withPart } from "../../programme/draft/revisions/exposure";
import { incomeOf } from "../../programme/draft/volumes";
import { premiumsOf } from "../../programme/exposure";
import { EXPOSURE_FIELDS } from "../../programme/fields/fields";
import type { LossList } from "../../readers/losses/loss-list";
import { readExposure } from "../../readers/profile/read-exposure";
import { modelIn } from "../../sheets/source/models";
import { loadTable, originOf, readSelected, readTable } from "../../sheets/source/tables";
import { draftFields, IncomeField, type DraftProps } from "../settings/draft-fields";
import { useTell } from "../submission/report";
import type { KeptExposure, ReadExposure } from "../submission/useExposure";
import { useConfirm } from "../ui/confirm";
import { Disclosure } from "../ui/Disclosure";
import { FieldInput, YesOrNo } from "../ui/fields";
import { Buttons, Columns, Hint, Section, Stack } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import { Remarks } from "../ui/Remarks";
import { KeptAnswers, selectedTable } from "../ui/table-reader";
import { TaskStatus, useTask } from "../ui/task";
import { TableFields, TITLES } from "./TableFields";

interface ExposureProps extends DraftProps, KeptExposure {
  readonly workbook: Workbook;
  readonly list?: LossList;
  readonly onContinue: () => void;
}

export function ExposureView(props: ExposureProps) {
  const { workbook, list, draft, update, read, tables, exposure, hold, onContinue } = props;
  const numbers = useNumbers();
  const field = draftFields(props);
  const task = useTask();
  const confirm = useConfirm();
  const tell = useTell();
  const given = draft.exposure;
  const parts = given?.parts ?? [];
  const income = incomeOf(draft, list);
  const set = (change: Partial<ExposureDraft>) => update({ exposure: { parts, ...given, ...change } });

  /** Puts a table or a model in the place of a part, or after the last. */
  const put = (place: number, table: ReadExposure | undefined, model?: PartDraft["model"]) => {
    if (table) hold(table);
    const now = { source: table?.source, table: table?.reading.table, model };
    const { members, changes } = withPart(draft, tables, place, now, income, numbers);
    update(members);
    tell({ text: "Against the exposure before:", changes });
  };
  const select = (place: number) =>
    task.run("Reading the exposure", async (options: ReadOptions) => {
      const area = await selectedTable(workbook, options);
      const model = modelIn(area);
      const earlier = read[place]?.source ?? parts.at(place)?.source;
      const table = model
        ? undefined
        : await readSelected(workbook, area, readExposure, { choices: {}, earlier }, options);
      options.signal?.throwIfAborted();
      const twin = parts.findIndex(
        (part, i) => i !== place && isSame(part.source?.block ?? part.model, table?.source.block ?? model),
      );
      if (twin >= 0) throw new WorkbookError(`These cells are part ${twin + 1} already, and would count twice.`);
      put(place, table, model);
    });
  const remove = (place: number) => {
    if (parts.length > 1) return set({ parts: parts.toSpliced(place, 1) });
    const free = <T,>(method: T) => (method === "exposure" || method === "blend" ? undefined : method);
    const tower = draft.tower?.map((layer) => ({ ...layer, method: free(layer.method), weight: undefined }));
    update({ exposure: undefined, method: free(draft.method), tower });
  };
  const dropLosses = async () => {
    const text = "The programme will be priced from its exposure alone. Your list stays in its sheet.";
    if (await confirm({ title: "Remove the losses?", text, action: "Remove" }))
      update({ source: undefined, treatyYear: yearPriced(draft, list) });
  };

  const partSection = (part: PartDraft, place: number) => {
    const [{ source }, held, table] = [part, read[place], tables[place]];
    const title = table ? TITLES[table.kind] : part.model ? "Model" : "Table";
    const answer = (choices: ReadExposure["source"]["choices"]) =>
      held &&
      task.run("Reading the exposure", async () =>
        put(place, readTable(held.area, { ...held.source, choices }, readExposure)),
      );
    const refresh = () =>
      source &&
      task.run("Reading the exposure", async (options) =>
        put(place, await loadTable(workbook, source, readExposure, options)),
      );
    const name = parts.length > 1 ? `Part ${place + 1}: ${title.toLowerCase()}` : title;
    return (
      <div key={place} role="group" aria-label={name}>
        <Section title={name}>
          <Buttons>
            <Button size="small" onClick={() => select(place)}>
              Read exposure
            </Button>
            {source && (
              <Button size="small" onClick={refresh}>
                Refresh
              </Button>
            )}
            <Button size="small" onClick={() => remove(place)}>
              Remove
            </Button>
          </Buttons>
          {held && held.reading.questions.length + held.reading.notes.length > 0 && (
            <Remarks {...held.reading} onChoose={(more) => answer({ ...held.source.choices, ...more })} />
          )}
          {held && !isSame(held.source.choices, {}) && <KeptAnswers onAsk={() => answer({})} />}
          {held && table && (
            <TableFields
              {...{ workbook, part, table }}
              origin={originOf(held.source)}
              set={(change) => set({ parts: parts.with(place, { ...part, ...change }) })}
            />
          )}
        </Section>
      </div>
    );
  };

  const growth = growthOf(tables, income);
  const isRead = parts.every(({ model }, i) => model ?? tables[i]);
  return (
    <Stack>
      <Section>
        <Hint>Select a risk profile, a list of policies or an event table, or the two cells of a model.</Hint>
        <Buttons>
          <Button
            appearance={given ? "secondary" : "primary"}
            disabled={parts.length >= MOST_PARTS}
            onClick={() => select(parts.length)}
          >
            {given ? "Add as another part" : "Read exposure"}
          </Button>
        </Buttons>
        <TaskStatus task={task} />
      </Section>
      {parts.map(partSection)}
      {given && (
        <Section title="Income">
          <Columns>
            <IncomeField {...{ draft, update, list }} />
            {!list && field("treatyYear")}
          </Columns>
          {isRead && growth !== undefined && (
            <YesOrNo
              label={`The premium income is ${numbers.percent(growth)} of this premium. Scale the exposure to it?`}
              yes="Yes: the table stands for the whole book"
              no="No: it holds all risks that can reach the tower"
              value={given.volume === undefined ? given.scaled : false}
              onChange={(scaled) => set({ scaled, volume: scaled ? undefined : income })}
            />
          )}
          {isRead && (premiumsOf(tables) === 0 || given.scaled === false || given.volume !== undefined) && (
            <>
              <FieldInput field={EXPOSURE_FIELDS.volume} value={given.volume} onChange={(volume) => set({ volume })} />
              <Hint>
                With it, the exposure follows the premium income: a profile has more losses, and events cost more.
                Without it, the exposure stays as it is.
              </Hint>
            </>
          )}
          {exposure instanceof Error
            ? isRead && <Notice intent="info">{exposure.message}</Notice>
            : exposure && (
                <Hint>
                  The model expects {numbers.amount(exposure.model.frequency.mean)} losses a year, of any size.
                </Hint>
              )}
        </Section>
      )}
      {given && draft.source && (
        <Disclosure title="Trust in the exposure" isInUse={!list}>
          <Columns>
            {field("priorCv")}
            {field("tailCv")}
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
