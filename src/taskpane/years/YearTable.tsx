import { Button } from "@fluentui/react-components";
import { attempt, orNothing } from "../../core/outcome";
import { withoutOld } from "../../programme/draft/next-year";
import { inceptionOf, periodOf, type Period } from "../../programme/draft/period";
import { withYears } from "../../programme/draft/revisions/years";
import { takesRateChanges, withVolumeKind } from "../../programme/draft/volumes";
import { onLevelBy } from "../../programme/scaling";
import { readYears } from "../../readers/years/read-years";
import { draftFields, yearsWithin } from "../settings/draft-fields";
import { useTell } from "../submission/report";
import { yearsRead } from "../submission/typed-over";
import { Disclosure } from "../ui/Disclosure";
import { ChoiceField, YesOrNo } from "../ui/fields";
import { Buttons, Columns, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { useTableReader } from "../ui/table-reader";
import { YearGrid, type YearColumn, type YearsProps } from "./YearGrid";

interface YearTableProps extends YearsProps {
  /** Given where the table folds away: whether it must be seen. */
  readonly isNeeded?: boolean;
}

const VOLUME_KINDS = { premium: "Premium income", other: "Another measure" };

/** The index and the volume of each year, for whichever of them is in use, and the button that reads them. */
export function YearTable(props: YearTableProps) {
  const period = periodOf(props.list, props.draft);
  return period && <Table {...props} period={period} />;
}

function Table(props: YearTableProps & { readonly period: Period }) {
  const { workbook, list, draft, update, period } = props;
  const field = draftFields(props);
  const numbers = useNumbers();
  const tell = useTell();
  const reader = useTableReader(workbook, "Reading the years", readYears, draft.yearsTable?.source, (table) => {
    const { members, changes } = withYears(draft, list, yearsRead(table), "selected", numbers);
    update({ ...members, ...withoutOld(draft, "years") });
    tell({ text: "The table of years has changed these:", changes });
  });
  const [hasIndices, hasVolumes] = [draft.indexation === "yearly", draft.volumeBasis === "yearly"];
  const columns: YearColumn[] = [];
  if (hasIndices) columns.push({ member: "indices" });
  if (hasVolumes) columns.push({ member: "volumes" });
  const rateChanges = takesRateChanges(draft) ? draft.rateChanges : undefined;
  if (hasVolumes && (rateChanges?.length || Object.values(draft.onLevels ?? {}).some(Boolean))) {
    const levelOf = onLevelBy({ ...draft, rateChanges, inception: inceptionOf(draft, list) });
    columns.push({ member: "onLevels", fallback: (year) => orNothing(attempt(() => levelOf(year))) ?? 1 });
  }
  const wanted = [...(hasIndices ? (["index"] as const) : []), ...(hasVolumes ? (["volume"] as const) : [])];
  const kind = draft.volumesArePremium === undefined ? "unsaid" : draft.volumesArePremium ? "premium" : "other";
  const table = columns.length > 0 && (
    <>
      <Columns widths="1fr 2fr">
        {draft.indexation !== "rate" &&
          field("treatyYear", { ...yearsWithin(period.last + 1), default: period.treaty })}
        {hasVolumes && (
          <div style={{ gridColumn: draft.indexation === "rate" ? "1 / -1" : undefined }}>
            <ChoiceField
              label="The volumes are"
              value={kind}
              options={{ ...(kind === "unsaid" && { unsaid: "Not said" }), ...VOLUME_KINDS }}
              onChange={(next) => update(withVolumeKind(draft, list, next === "premium"))}
            />
          </div>
        )}
      </Columns>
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
    </>
  );
}
