import { Fragment } from "react";
import type { Notation } from "../ui/notations";
import type { Workbook } from "../../cells/workbook";
import type { ByYear } from "../../programme/draft/draft";
import type { LossList } from "../../readers/losses/loss-list";
import type { DraftProps } from "../settings/draft-fields";
import { GridInput, InputGrid } from "../ui/InputGrid";

export interface YearsProps extends DraftProps {
  readonly workbook: Workbook;
  readonly list: LossList;
}

export interface YearColumn {
  readonly member: "indices" | "volumes" | "onLevels" | "developments" | "reported";
  readonly heading: string;
  readonly notation: Notation<number>;
  /** What holds in an empty box. A column that has it is for past years only. */
  readonly fallback?: (year: number) => number;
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
      headings={["Year", ...columns.map(({ heading }) => heading)]}
      columns={`auto ${columns.map(({ member }) => `minmax(0, ${member === "volumes" ? 3 : 2}fr)`).join(" ")}`}
    >
      {(priced === undefined ? years : [...years, priced]).map((year) => (
        <Fragment key={year}>
          <span>{year === priced ? `${year}, priced` : year}</span>
          {columns.map(({ member, heading, notation, fallback }) => {
            const entries: ByYear = draft[member] ?? {};
            if (fallback && year === priced) return <span key={member} />;
            return (
              <GridInput
                key={member}
                label={`${heading} ${year}`}
                notation={notation}
                value={entries[year]}
                fallback={fallback && Number(fallback(year).toPrecision(4))}
                onChange={(value) => update({ [member]: { ...entries, [year]: value } })}
              />
            );
          })}
        </Fragment>
      ))}
    </InputGrid>
  );
}
