import { Button } from "@fluentui/react-components";
import { POSITIVE, yearWithin } from "../ui/notations";
import { attempt, orNothing } from "../../core/outcome";
import { periodOf, type Period } from "../../programme/draft/period";
import { withYears } from "../../programme/draft/tables";
import { onLevelsOf } from "../../programme/draft/volumes";
import { listed } from "../../readers/table/remarks";
import { readYears } from "../../readers/years/read-years";
import { draftFields } from "../settings/draft-fields";
import { Disclosure } from "../ui/Disclosure";
import { YesOrNo } from "../ui/fields";
import { Buttons, Columns, Hint } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { useTableReader } from "../ui/table-reader";
import { YearGrid, type YearColumn, type YearsProps } from "./YearGrid";

interface YearTableProps extends YearsProps {
  /** Given where the table folds away: whether it must be seen. */
  readonly isNeeded?: boolean;
}

/** The index and the volume of each year, for whichever of them is in use, and the button that reads them. */
export function YearTable(props: YearTableProps) {
  const period = periodOf(props.list, props.draft);
  return period && <Table {...props} period={period} />;
}

function Table(props: YearTableProps & { readonly period: Period }) {
  const { workbook, draft, update, period } = props;
  const field = draftFields(props);
  const reader = useTableReader(workbook, "Reading the years", readYears, ({ years }) =>
    update(withYears(draft, period, years)),
  );
  const [hasIndices, hasVolumes] = [draft.indexation === "yearly", draft.volumeBasis === "yearly"];
  const columns: YearColumn[] = [];
  if (hasIndices) columns.push({ member: "indices", heading: "Index", notation: POSITIVE });
  if (hasVolumes) columns.push({ member: "volumes", heading: "Volume", notation: POSITIVE });
  if (hasVolumes && (draft.rateChanges?.length || Object.values(draft.onLevels ?? {}).some(Boolean))) {
    const factors = orNothing(attempt(() => onLevelsOf(draft, period)));
    columns.push({
      member: "onLevels",
      heading: "On level",
      notation: POSITIVE,
      fallback: (year) => factors?.[year] ?? 1,
    });
  }
  const wanted = [...(hasIndices ? (["index"] as const) : []), ...(hasVolumes ? (["volume"] as const) : [])];
  const known = Object.keys(draft.volumes)
    .map(Number)
    .filter((year) => hasVolumes && draft.volumes[year] !== undefined);
  // A year that the user has cut off needs no remark.
  const isOpen = (end: number | undefined) => end === undefined || draft.wholeList;
  const before = isOpen(draft.firstYear) ? known.filter((year) => year < period.first) : [];
  const after = isOpen(draft.lastYear) ? known.filter((year) => year > period.last && year < period.treaty) : [];
  const setPeriod = (more: readonly number[]) =>
    update({
      firstYear: Math.min(period.first, ...more),
      lastYear: Math.max(period.last, ...more),
      treatyYear: period.treaty,
      wholeList: undefined,
    });
  const unused = [...before, ...after];
  const table = columns.length > 0 && (
    <>
      {draft.indexation !== "rate" && (
        <Columns widths="1fr 2fr">
          {field("treatyYear", "Year priced", yearWithin(period.last + 1), period.treaty)}
        </Columns>
      )}
      <YearGrid {...props} label="By year" years={period.years} priced={period.treaty} columns={columns} />
      {hasVolumes && draft.indexation !== "none" && (
        <YesOrNo
          label="Index the volumes like the losses?"
          yes="Yes: they are in each year's money"
          no={`No: they are at the level of ${period.treaty}, or count risks`}
          value={draft.indexVolumes}
          onChange={(indexVolumes) => update({ indexVolumes })}
        />
      )}
    </>
  );
  return (
    <>
      <Buttons>
        <Button size="small" onClick={() => reader.start(wanted.length > 0 ? { wanted } : {})}>
          Use selected years
        </Button>
        {columns.length === 0 && <Hint>with their premiums or indices</Hint>}
      </Buttons>
      {reader.status}
      {table && props.isNeeded !== undefined ? (
        <Disclosure title="Volumes and indices by year" isInUse={props.isNeeded}>
          {table}
        </Disclosure>
      ) : (
        table
      )}
      {unused.length > 0 && (
        <Notice
          intent="warning"
          actions={
            <>
              <Button size="small" onClick={() => setPeriod(unused)}>
                They had no loss
              </Button>
              <Button size="small" onClick={() => setPeriod([])}>
                Leave them out
              </Button>
            </>
          }
        >
          The list has no loss of {listed(unused)}, so those volumes do not count. Were those years observed?
        </Notice>
      )}
    </>
  );
}
