import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ComponentProps, ReactNode } from "react";

interface Parent {
  readonly children: ReactNode;
}

const useStyles = makeStyles({
  panel: {
    position: "relative",
    flexGrow: 1,
    minHeight: 0,
    overflowY: "auto",
    padding: "12px",
    scrollbarWidth: "thin",
  },
  stack: { display: "flex", flexDirection: "column", gap: "16px", minWidth: 0 },
  section: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  heading: { ...typographyStyles.subtitle2, margin: 0 },
  columns: {
    display: "grid",
    gridAutoFlow: "column",
    gridAutoColumns: "minmax(0, 1fr)",
    gap: "8px",
    alignItems: "start",
  },
  buttons: { display: "flex", flexWrap: "wrap", gap: "8px", alignItems: "center" },
  hint: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, margin: 0, overflowWrap: "anywhere" },
});

/** The part of the pane that scrolls. */
export function Panel(props: ComponentProps<"div">) {
  return <div {...props} className={useStyles().panel} />;
}

/** The sections of a view, one under another. */
export function Stack({ children }: Parent) {
  return <div className={useStyles().stack}>{children}</div>;
}

export function Section({ title, children }: Parent & { readonly title?: string }) {
  const styles = useStyles();
  return (
    <section className={styles.section}>
      {title && <h2 className={styles.heading}>{title}</h2>}
      {children}
    </section>
  );
}

/** Fields side by side, in equal widths unless given as for `grid-template-columns`. */
export function Columns({ children, widths }: Parent & { readonly widths?: string }) {
  return (
    <div className={useStyles().columns} style={{ gridTemplateColumns: widths }}>
      {children}
    </div>
  );
}

export function Buttons({ children }: Parent) {
  return <div className={useStyles().buttons}>{children}</div>;
}

/** Small print. */
export function Hint({ children }: Parent) {
  return <p className={useStyles().hint}>{children}</p>;
}
