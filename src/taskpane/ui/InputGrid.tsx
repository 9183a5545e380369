import { Button, Input, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useId, type ReactNode } from "react";
import { useTyping, type Typing } from "./fields";

const useStyles = makeStyles({
  grid: {
    display: "grid",
    gap: "4px 3px",
    alignItems: "center",
    gridAutoFlow: "row dense",
    ...typographyStyles.caption1,
  },
  heading: { fontWeight: tokens.fontWeightSemibold, alignSelf: "end" },
  box: { minWidth: 0, padding: 0, "& input": { width: "100%", padding: "0 4px", textOverflow: "ellipsis" } },
  error: { gridColumn: "1 / -1", color: tokens.colorPaletteRedForeground1 },
});

interface InputGridProps {
  readonly label: string;
  readonly headings: readonly string[];
  /** As `grid-template-columns`. */
  readonly columns: string;
  readonly children: ReactNode;
}

/** Rows of small boxes. Each box has its own name, so the headings are only for the eye. */
export function InputGrid({ label, headings, columns, children }: InputGridProps) {
  const styles = useStyles();
  return (
    <div role="group" aria-label={label} className={styles.grid} style={{ gridTemplateColumns: columns }}>
      {headings.map((heading, i) => (
        <span key={i} aria-hidden className={styles.heading}>
          {heading}
        </span>
      ))}
      {children}
    </div>
  );
}

/** Its error takes a line of its own under the row. */
export function GridInput<T>({ label, ...typing }: Typing<T> & { readonly label: string }) {
  const styles = useStyles();
  const errorId = useId();
  const { input, error } = useTyping(typing);
  return (
    <>
      <Input
        {...input}
        size="small"
        className={styles.box}
        aria-label={label}
        aria-invalid={error !== undefined}
        aria-describedby={error && errorId}
      />
      {error && (
        <span id={errorId} role="alert" className={styles.error}>
          {label}: {error}
        </span>
      )}
    </>
  );
}

export function RemoveButton({
  label,
  ...rest
}: {
  readonly label: string;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}) {
  return <Button {...rest} size="small" appearance="subtle" icon="×" aria-label={label} />;
}
