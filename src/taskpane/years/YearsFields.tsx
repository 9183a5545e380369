import { Button } from "@fluentui/react-components";
import { Fragment } from "react";
import type { LossList } from "../../readers/losses/loss-list";
import { settingFields, type SettingsProps } from "../settings/setting-fields";
import { INDEXATIONS, VOLUME_BASES } from "../../programme/settings";
import { ChoiceField } from "../ui/fields";
import { GridInput, InputGrid } from "../ui/InputGrid";
import { Buttons, Columns, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { AMOUNT, INFLATION, POSITIVE, yearWithin } from "../../cells/notations";
import { TaskStatus, useTask } from "../ui/task";
import type { Workbook } from "../../cells/workbook";
import { smallestLoss } from "../../programme/experience";
import { lossSpan, periodOf, type Period } from "../../programme/period";
import { readYears, type YearColumn } from "../../readers/years/read-years";

export interface YearsProps extends SettingsProps {
  readonly workbook: Workbook;
  readonly list: LossList;
}

export function IndexationFields(props: YearsProps) {
  const { list, settings, update } = props;
  const field = settingFields(props);
  const period = periodOf(list, settings);
  return (
    <>
      {field("reportingThreshold", "Reporting threshold, before indexation", AMOUNT, smallestLoss(list))}
      {(period || settings.indexation !== "none") && (
        <ChoiceField
          label="Indexation"
          value={settings.indexation}
          options={INDEXATIONS}
          onChange={(indexation) => update({ indexation })}
        />
      )}
      {period && settings.indexation === "rate" && (
        <Columns>
          {field("inflation", "Inflation a year", INFLATION, 0)}
          {field("treatyYear", "Up to the year", yearWithin(period.last + 1), period.last + 1)}
        </Columns>
      )}
      {!period && <Hint>Indexation needs the years or dates of the losses. Choose their column under Losses.</Hint>}
    </>
  );
}

export function VolumeFields(props: YearsProps) {
  const { list, settings, update } = props;
  const numbers = useNumbers();
  const field = settingFields(props);
  const period = periodOf(list, settings);
  const basis = settings.volumeBasis;
  return (
    <>
      <Columns widths={basis === "years" || basis === "count" ? "4fr 3fr" : undefined}>
        <ChoiceField
          label="Scale to one year by"
          value={basis}
          options={VOLUME_BASES}
          onChange={(volumeBasis) => update({ volumeBasis })}
        />
        {basis === "years" && field("yearsObserved", "Years observed", POSITIVE, period?.years.length)}
        {basis === "count" && field("lossesPerYear", "Losses a year", POSITIVE)}
      </Columns>
      {basis === "count" && (
        <Hint>Count losses of every size that the list has: it holds {numbers.amount(list.losses.length)}.</Hint>
      )}
      {basis === "total" && (
        <Columns>
          {field("pastVolume", "Past volume", POSITIVE)}
          {field("targetVolume", "Target volume", POSITIVE)}
        </Columns>
      )}
      {basis === "total" && <Hint>The sum over all years observed, and the year that is priced.</Hint>}
    </>
  );
}

const COLUMN_NAMES = { indices: "Index", volumes: "Volume" };

/** The index and the volume of each year, for whichever of them is in use. */
export function YearTable(props: YearsProps) {
  const { list, settings } = props;
  const columns: YearColumn[] = [];
  if (settings.indexation === "yearly") columns.push("indices");
  if (settings.volumeBasis === "yearly") columns.push("volumes");
  const [period, span] = [periodOf(list, settings), lossSpan(list)];
  if (!period || !span || columns.length === 0) return null;
  const field = settingFields(props);
  return (
    <>
      <Columns>
        {field("firstYear", "First year", yearWithin(undefined, span.first), span.first)}
        {field("lastYear", "Last year", yearWithin(span.last), span.last)}
        {field("treatyYear", "Year priced", yearWithin(period.last + 1), period.last + 1)}
      </Columns>
      <YearGrid {...props} period={period} columns={columns} />
    </>
  );
}

function YearGrid(props: YearsProps & { readonly period: Period; readonly columns: readonly YearColumn[] }) {
  const { workbook, settings, update, period, columns } = props;
  const numbers = useNumbers();
  const task = useTask();
  const read = () =>
    task.run("Reading the years", async (options) =>
      update(readYears(await workbook.readSelection({ ...options, widen: true }), columns, period, numbers)),
    );
  const treaty = period.treaty;
  const unused = columns.includes("volumes")
    ? Object.keys(settings.volumes).filter((year) => +year < period.first || (+year > period.last && +year < treaty))
    : [];
  return (
    <>
      <Buttons>
        <Button size="small" onClick={read}>
          Use selected years
        </Button>
      </Buttons>
      <TaskStatus task={task} />
      <InputGrid
        label="By year"
        headings={["Year", ...columns.map((column) => COLUMN_NAMES[column])]}
        columns={`76px repeat(${columns.length}, minmax(0, 1fr))`}
      >
        {[...period.years, treaty].map((year) => (
          <Fragment key={year}>
            <span>{year === treaty ? `${year}, priced` : year}</span>
            {columns.map((column) => (
              <GridInput
                key={column}
                label={`${COLUMN_NAMES[column]} ${year}`}
                notation={POSITIVE}
                value={settings[column][year]}
                onChange={(value) => update({ [column]: { ...settings[column], [year]: value } })}
              />
            ))}
          </Fragment>
        ))}
      </InputGrid>
      {columns.includes("volumes") && <Hint>Give all volumes at the cost level of {treaty}.</Hint>}
      {unused.length > 0 && (
        <Hint>
          The volumes of {unused.join(", ")} do not count. If those years were observed and had no loss, change the
          first or last year.
        </Hint>
      )}
    </>
  );
}
