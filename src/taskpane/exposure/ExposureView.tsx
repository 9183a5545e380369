import { Button } from "@fluentui/react-components";
import { useState } from "react";
import { WorkbookError, type Block, type ReadOptions, type Workbook } from "../../cells/workbook";
import type { ExposureDraft, PartDraft } from "../../programme/draft/draft";
import { MOST_PARTS } from "../../programme/draft/exposure";
import { isSame } from "../../programme/fingerprint";
import { yearPriced } from "../../programme/draft/period";
import { withPart } from "../../programme/draft/revisions/exposure";
import { incomeOf } from "../../programme/draft/volumes";
import { premiumsOf } from "../../programme/exposure";
import { EXPOSURE_FIELDS } from "../../programme/fields/fields";
import type { LossList } from "../../readers/losses/loss-list";
import { readExposure, type ExposureChoices } from "../../readers/profile/read-exposure";
import type { FoundTable } from "../../readers/workbook/read-workbook";
import { modelIn } from "../../sheets/source/models";
import { selectedTable, type SelectedTable } from "../../sheets/source/selection";
import { loadTable, originOf, readSelected, readTable } from "../../sheets/source/tables";
import { draftFields, IncomeField, type DraftProps } from "../settings/draft-fields";
import { useTell } from "../submission/report";
import type { KeptExposure, ReadExposure } from "../submission/useExposure";
import { useConfirm } from "../ui/confirm";
import { Disclosure } from "../ui/Disclosure";
import { FieldInput } from "../ui/fields";
import { Buttons, Columns, Hint, Section, Stack } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import { KeptAnswers, orRefused, TableReading, type Refused } from "../ui/table-reader";
import { TaskStatus, useTask } from "../ui/task";
import { curveInBrief, ScaleQuestion, TableFields, tableInBrief, TITLES } from "./TableFields";

interface ExposureProps extends DraftProps, KeptExposure {
  readonly workbook: Workbook;
  readonly list?: LossList;
  readonly onContinue: () => void;
}

function overlap(a: Block | undefined, b: Block): boolean {
  if (a?.sheet !== b.sheet) return false;
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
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

  const [refused, setRefused] = useState<Refused<ExposureChoices> & { readonly place: number }>();
  const [others, setOthers] = useState<readonly FoundTable[]>([]);

  /** Puts a table or a model in the place of a part, or after the last. */
  const put = (place: number, table: ReadExposure | undefined, model = table?.reading.model) => {
    if (table) hold(table);
    const now = { source: table?.source, table: table?.reading.table, model };
    const { members, changes } = withPart(draft, tables, place, now, income, numbers);
    setRefused(undefined);
    update(members);
    tell({ text: "Against the exposure before:", changes });
  };
  const readInto = (place: number, find: (options: ReadOptions) => Promise<Omit<SelectedTable, "others">>) =>
    task.run("Reading the exposure", async (options: ReadOptions) => {
      setRefused(undefined);
      const { area, choices } = await find(options);
      const model = modelIn(area);
      const earlier = read[place]?.source ?? parts.at(place)?.source;
      const readCells = () => readSelected(workbook, area, readExposure, { choices, earlier }, options);
      const table = model
        ? undefined
        : await orRefused(area, { choices }, readCells, (cells) => setRefused({ ...cells, place }));
      options.signal?.throwIfAborted();
      const twin = parts.findIndex(
        (part, i) =>
          i !== place && (table ? overlap(part.source?.block, table.source.block) : isSame(part.model, model)),
      );
      if (twin >= 0) throw new WorkbookError(`These cells are part ${twin + 1} already, and would count twice.`);
      put(place, table, model);
    });
  const select = (place: number) =>
    readInto(place, async (options) => {
      const selected = await selectedTable(workbook, options);
      setOthers(selected.others);
      return selected;
    });
  /** The part stays as it was until the cells can be read. */
  const readAgain = (place: number, { area, source: before }: Refused<ExposureChoices>, choices: ExposureChoices) =>
    task.run("Reading the exposure", async () => {
      const source = { ...before, choices };
      put(
        place,
        await orRefused(
          area,
          source,
          () => readTable(area, source, readExposure),
          (cells) => setRefused({ ...cells, place }),
        ),
      );
    });
  const unused = others.filter(({ block }) => !parts.some(({ source }) => overlap(source?.block, block)));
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
    const title = table ? TITLES[table.kind] : part.model ? (source ? "Return periods" : "Model") : "Table";
    const answer = (choices: ExposureChoices) => held && readAgain(place, held, choices);
    const unanswered = { titleUnit: held?.source.choices.titleUnit };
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
          {held && refused?.place !== place && (
            <TableReading read={readExposure} reading={held.reading} choices={held.source.choices} onChange={answer} />
          )}
          {held && !isSame(held.source.choices, unanswered) && <KeptAnswers onAsk={() => answer(unanswered)} />}
          {held?.reading.curve && (
            <Hint>
              {originOf(held.source)}: {curveInBrief(held.reading.curve, numbers)}
            </Hint>
          )}
          {held && table && (
            <Hint>
              {originOf(held.source)}: {tableInBrief(table, numbers)}
            </Hint>
          )}
          {table && (
            <TableFields
              {...{ workbook, part, table }}
              set={(change) => set({ parts: parts.with(place, { ...part, ...change }) })}
            />
          )}
        </Section>
      </div>
    );
  };

  const isRead = parts.every(({ model }, i) => model ?? tables[i]);
  return (
    <Stack>
      <Section>
        <Hint>
          Select a risk profile, a list of policies, an event table or return periods, or the two cells of a model.
        </Hint>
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
        {refused && (
          <TableReading
            read={readExposure}
            reading={refused.reading}
            choices={refused.source.choices}
            onChange={(choices) => readAgain(refused.place, refused, choices)}
          />
        )}
        {given &&
          unused.map(({ name, block, choices }) => (
            <Notice
              key={name}
              intent="warning"
              actions={
                <Button
                  size="small"
                  onClick={() =>
                    readInto(parts.length, async (options) => ({ area: await workbook.read(block, options), choices }))
                  }
                >
                  Add it
                </Button>
              }
            >
              The sheet has another table, which does not count yet: {name}.
            </Notice>
          ))}
      </Section>
      {parts.map(partSection)}
      {given && (
        <Section title="Income">
          <Columns>
            <IncomeField {...{ draft, update, list }} />
            {!list && field("treatyYear")}
          </Columns>
          {isRead && <ScaleQuestion {...{ given, tables, income, set }} />}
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
