import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  scroller: { overflowX: "auto", position: "relative" },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderSpacing: 0,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "4px 2px 4px 6px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
    "& td": { textAlign: "right", whiteSpace: "nowrap" },
    "& thead th": {
      textAlign: "right",
      verticalAlign: "bottom",
      whiteSpace: "pre",
      fontWeight: tokens.fontWeightSemibold,
    },
    "& tr > th:first-child": {
      position: "sticky",
      left: 0,
      paddingLeft: "2px",
      textAlign: "left",
      backgroundColor: tokens.colorNeutralBackground1,
    },
    "& tbody th": { fontWeight: "inherit" },
    "& tr[data-strong]": { fontWeight: tokens.fontWeightSemibold },
    "& tr[data-strong] > td, & tr[data-strong] > th:first-child": { backgroundColor: tokens.colorBrandBackground2 },
  },
});

export interface FigureRow {
  readonly label: ReactNode;
  readonly cells: readonly ReactNode[];
  readonly strong?: boolean;
}

interface FigureTableProps {
  readonly label: string;
  /** The first stands above the labels of the rows. */
  readonly headings: readonly string[];
  readonly rows: readonly FigureRow[];
}

/** Figures in columns. When they are too wide for the pane they scroll, and their labels stay. */
export function FigureTable({ label, headings, rows }: FigureTableProps) {
  const styles = useStyles();
  return (
    <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>
            {headings.map((heading, i) => (
              <th key={i} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i} data-strong={row.strong || undefined}>
              <th scope="row">{row.label}</th>
              {row.cells.map((cell, j) => (
                <td key={j}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
