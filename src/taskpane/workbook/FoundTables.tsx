// What was found in a workbook: each table of the programme with its reading, and those that are left.
import { Link } from "@fluentui/react-components";
import { showDate } from "../../cells/dates";
import type { Numbers } from "../../cells/numbers";
import { sum } from "../../core/numerics/arrays";
import { layerName } from "../../programme/tower";
import { LOSS_ROLES } from "../../readers/losses/roles";
import { isMissing } from "../../readers/losses/reading";
import { listed } from "../../readers/table/remarks";
import { Refusal, type CommonChoices, type Roles } from "../../readers/table/roles";
import type { FoundTable, TableKind } from "../../readers/workbook/read-workbook";
import { curveInBrief, tableInBrief } from "../exposure/TableFields";
import { ColumnFields } from "../losses/ColumnFields";
import { Disclosure } from "../ui/Disclosure";
import { Choice } from "../ui/fields";
import { Columns, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import { Remarks } from "../ui/Remarks";
import { RoleTable } from "../ui/RoleTable";
import { KeptAnswers, TABLE_ROLES } from "../ui/table-reader";
import { isOpen, KINDS, type Read } from "./reading";

const UNUSED = "unused";

interface HeadProps {
  readonly table: FoundTable;
  /** Missing if it is not used. */
  readonly kind?: TableKind;
  readonly onKind: (kind: TableKind | undefined) => void;
  readonly onShow: () => void;
}

/** A table's name, which shows it in its sheet, and what it is used as. */
export function TableHead({ table, kind, onKind, onShow }: HeadProps) {
  return (
    <Columns widths="minmax(0, 5fr) minmax(0, 4fr)">
      <Link title={table.address} onClick={onShow} style={{ overflowWrap: "anywhere", fontWeight: kind && 600 }}>
        {table.name}
      </Link>
      <Choice<string>
        size="small"
        aria-label={`Use ${table.name} as`}
        value={kind ?? UNUSED}
        options={{ ...KINDS, [UNUSED]: "Not used" }}
        onChange={(next) => onKind(next === UNUSED ? undefined : (next as TableKind))}
      />
    </Columns>
  );
}

interface ReadingProps {
  readonly found: Read;
  /** Missing until the user has chosen anything. */
  readonly given: CommonChoices | undefined;
  readonly onChange: (choices: CommonChoices | undefined) => void;
}

export function FoundReading({ found, given, onChange }: ReadingProps) {
  const numbers = useNumbers();
  const { kind, read } = found;
  const roles = (kind === "losses" ? LOSS_ROLES : TABLE_ROLES[kind]) as Roles<CommonChoices>;
  if (read instanceof Error) {
    return (
      <>
        <Notice intent="error">{read.message}</Notice>
        {read instanceof Refusal && (
          <RoleTable columns={read.columns} choices={given ?? found.table.choices} {...{ roles, onChange }} />
        )}
      </>
    );
  }
  const { choices } = read.source;
  const { columns, notes } = read.reading;
  return (
    <>
      <Hint>{isOpen(found) ? "It has a question." : inBrief(found, numbers).filter(Boolean).join(" ")}</Hint>
      <Disclosure
        title={notes.length > 0 ? `Columns and ${notes.length === 1 ? "a note" : `${notes.length} notes`}` : "Columns"}
      >
        {given && <KeptAnswers onAsk={() => onChange(undefined)} />}
        {notes.length > 0 && (
          <Remarks questions={[]} notes={notes} onChoose={(more) => onChange({ ...choices, ...more })} />
        )}
        {"areas" in read ? (
          <ColumnFields reading={read.reading} {...{ choices, onChange }} />
        ) : (
          <RoleTable {...{ columns, roles, choices, onChange }} />
        )}
      </Disclosure>
    </>
  );
}

/** The figures by which an actuary checks a table against the broker's, and what its titles state. */
function inBrief({ kind, table, read }: Read, numbers: Numbers): unknown[] {
  if (read instanceof Error) return [];
  const span = (years: readonly (number | null)[] = []) => {
    const known = years.filter((year) => year !== null);
    return known.length > 0
      ? [Math.min, Math.max].map((pick) => known.reduce((a, b) => pick(a, b))).join(" to ")
      : "no year";
  };
  switch (kind) {
    case "losses": {
      const { losses, years, valuations, leftOut, currency = "" } = read.reading;
      const { threshold, asAt } = table.stated;
      const missing = leftOut.filter(({ reason }) => isMissing(reason)).map(({ address }) => address);
      return [
        `${numbers.fixed(losses.length, 0)} losses of ${span(years)}, in all ${currency} ${numbers.amount(sum(losses))},`,
        valuations
          ? `at ${valuations.years.length} valuations.`
          : `under “${read.source.heading ?? read.list?.origin}”.`,
        threshold && `Reporting threshold ${numbers.amount(threshold)}.`,
        asAt && `As at ${showDate(asAt)}.`,
        missing.length > 0 && `No amount could be read in ${listed(missing)}.`,
      ];
    }
    case "slip": {
      const { layers, inception, basis, volume } = read.reading;
      const others = [...new Set(layers.flatMap(({ otherTerms = [] }) => otherTerms))];
      return [
        `${layers.map((layer) => layerName({ ...layer, cover: layer.cover === Infinity ? "unlimited" : layer.cover }, numbers)).join(", ")}.`,
        inception && `From ${showDate(inception)}.`,
        basis && (basis === "risks-attaching" ? "Risks attaching." : "Losses occurring."),
        volume && `Premium income ${numbers.amount(volume)}.`,
        others.length > 0 && `Not priced: ${others.join("; ")}.`,
      ];
    }
    case "years": {
      const { years } = read.reading;
      const last = years.findLast(({ volume }) => volume);
      return [
        `${span(years.map(({ year }) => year))}.`,
        last?.volume && `Volume of ${last.year}: ${numbers.amount(last.volume)}.`,
        years.some(({ index }) => index) && "With an index.",
        years.some(({ rateChange }) => rateChange) && "With rate changes.",
      ];
    }
    case "exposure": {
      const { table: rows, curve } = read.reading;
      return [curve ? curveInBrief(curve, numbers) : rows && tableInBrief(rows, numbers)];
    }
    case "severity":
      return [
        read.reading.form === "ilf" ? "Increased limits factors." : "A mixed exponential.",
        "It serves a table of policy limits.",
      ];
    case "factors":
      return [
        `${read.reading.factors.length} factors to ultimate, for ${read.reading.develops === "layer" ? "a layer" : "single claims"}.`,
        "They are used unless the losses have valuations of their own.",
      ];
  }
}
