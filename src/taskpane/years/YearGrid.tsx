import { Fragment } from "react";
import type { Workbook } from "../../cells/workbook";
import type { ByYear } from "../../programme/draft/draft";
import type { Field } from "../../programme/fields/field";
import { YEAR_FIELDS } from "../../programme/fields/fields";
import type { LossList } from "../../readers/losses/loss-list";
import type { DraftProps } from "../settings/draft-fields";
import { GridInput, InputGrid } from "../ui/InputGrid";
import { notationOf } from "../ui/notations";

export interface YearsProps extends DraftProps {
  readonly workbook: Workbook;
  readonly list: LossList;
}

/** By the member of a draft that has it for each year. */
const FIELDS = {
  indices: YEAR_FIELDS.index,
  volumes: YEAR_FIELDS.volume,
  onLevels: YEAR_FIELDS.onLevel,
  developments: YEAR_FIELDS.development,
  reported: YEAR_FIELDS.reported,
};
const headingOf = ({ label, short = label }: Field) => short;

const rounded = (value: number | undefined) => value && Number(value.toPrecision(4));

export interface YearColumn {
  readonly member: keyof typeof FIELDS;
  /** What holds in an empty box. A column that has it is for past years only. */
  readonly fallback?: (year: number) => number | undefined;
}

interface YearGridProps extends DraftProps {
  readonly label: string;
  readonly years: readonly number[];
  /** It gets a last row. */
  readonly priced?: number;
  readonly columns: readonly YearColumn[];
}

export function YearGrid({ draft, update, label, years, priced, columns }: YearGridProps) {
  return (
    <InputGrid
      label={label}
      headings={["Year", ...columns.map(({ member }) => headingOf(FIELDS[member]))]}
      columns={`auto ${columns.map(({ member }) => `minmax(0, ${member === "volumes" ? 3 : 2}fr)`).join(" ")}`}
    >
      {(priced === undefined ? years : [...years, priced]).map((year) => (
        <Fragment key={year}>
          <span>{year === priced ? `${year}, priced` : year}</span>
          {columns.map(({ member, fallback }) => {
            const entries: ByYear = draft[member] ?? {};
            if (fallback && year === priced) return <span key={member} />;
            return (
              <GridInput
                key={member}
                label={`${headingOf(FIELDS[member])} ${year}`}
                notation={notationOf(FIELDS[member])}
                value={entries[year]}
                fallback={rounded(fallback?.(year))}
                onChange={(value) => update({ [member]: { ...entries, [year]: value } })}
              />
            );
          })}
        </Fragment>
      ))}
    </InputGrid>
  );
}
