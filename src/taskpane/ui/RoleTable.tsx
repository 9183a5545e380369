// Each column of a table with its heading, its first values and its role, which the user can change.
import { Button, Checkbox, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment } from "react";
import { withFilter, withRole, type CommonChoices, type Roles, type ShownColumn } from "../../readers/table/roles";
import { Choice, ChoiceField } from "./fields";
import { Columns, Hint } from "./layout";

interface RoleTableProps<Choices> {
  readonly columns: readonly ShownColumn[];
  readonly roles: Roles<Choices>;
  readonly choices: Choices;
  /** Gives all the choices, and not only the changed ones. */
  readonly onChange: (choices: Choices) => void;
}

const useStyles = makeStyles({
  grid: { display: "grid", gridTemplateColumns: "minmax(0, 5fr) minmax(0, 4fr)", gap: "6px 8px", alignItems: "center" },
  heading: { ...typographyStyles.caption1Strong, overflowWrap: "anywhere" },
  values: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    whiteSpace: "nowrap",
    overflow: "hidden",
    textOverflow: "ellipsis",
  },
});

const NONE = "none";
/** Before a role, for a column that is added to those that have it. */
const PLUS = "+";

const labelOf = ({ name, heading }: ShownColumn) => (heading ? `${name}: ${heading}` : name);

export function RoleTable<Choices extends CommonChoices>(props: RoleTableProps<Choices>) {
  const { columns, roles, choices, onChange } = props;
  const styles = useStyles();
  const row = (column: ShownColumn) => {
    const holders = (role: string) => columns.filter((other) => other.role === role);
    const options = Object.entries(roles.names).flatMap(([role, name]) => [
      [role, name],
      ...(roles.added.includes(role) && holders(role).some((other) => other !== column)
        ? [[PLUS + role, `Add to: ${name}`]]
        : []),
    ]);
    const { role = NONE } = column;
    const isAdded = roles.added.includes(role) && holders(role)[0] !== column;
    const set = (key: string) =>
      onChange(
        withRole(roles, columns, choices, {
          name: column.name,
          role: key === NONE ? undefined : key.replace(PLUS, ""),
          isAdded: key.startsWith(PLUS),
        }),
      );
    return (
      <Fragment key={column.name}>
        <div>
          <div className={styles.heading}>{labelOf(column)}</div>
          <div className={styles.values}>{column.values.join(" · ")}</div>
        </div>
        <Choice
          size="small"
          aria-label={`Role of ${labelOf(column)}`}
          value={role in roles.names ? (isAdded ? PLUS : "") + role : NONE}
          options={{ [NONE]: "Not read", ...(Object.fromEntries(options) as Record<string, string>) }}
          onChange={set}
        />
      </Fragment>
    );
  };
  return (
    <>
      <div role="group" aria-label="Roles" className={styles.grid}>
        {columns.map(row)}
      </div>
      <Filters {...props} />
    </>
  );
}

/** The keys are not bare numbers, which an object would sort first. */
const KEY = "@";

function Filters<Choices extends CommonChoices>({ columns, choices, onChange }: RoleTableProps<Choices>) {
  const { only = {}, layout, titleUnit } = choices;
  const free = columns.filter(({ name, kinds }) => kinds && !(name in only));
  const filter = (column: ShownColumn) => {
    const kept = only[column.name];
    const kinds = [...new Set([...(column.kinds ?? []), ...kept])];
    const toggle = (kind: string) => (kept.includes(kind) ? kept.filter((other) => other !== kind) : [...kept, kind]);
    return (
      <div key={column.name} role="group" aria-label={`Rows by ${labelOf(column)}`}>
        <Hint>Rows count if {labelOf(column)} is:</Hint>
        {kinds.map((kind) => (
          <Checkbox
            key={kind}
            label={kind || "(blank)"}
            checked={kept.includes(kind)}
            onChange={() => onChange(withFilter(choices, column.name, toggle(kind)))}
          />
        ))}
        <Button size="small" onClick={() => onChange(withFilter(choices, column.name))}>
          Remove the filter
        </Button>
      </div>
    );
  };
  const start = (key: string) => {
    const column = free.find(({ name }) => KEY + name === key);
    if (column) onChange(withFilter(choices, column.name, column.kinds));
  };
  // The letters mean something else the other way round, so only what is said of the amounts stays.
  const turn = (next: string) => {
    const kept = Object.entries(choices).filter(([name]) => name === "rivals" || name === "applyUnit");
    onChange({ ...Object.fromEntries(kept), titleUnit, layout: next === NONE ? undefined : next } as Choices);
  };
  return (
    <>
      {columns.filter(({ name }) => name in only).map(filter)}
      <Columns>
        {free.length > 0 && (
          <ChoiceField
            label="Filter rows by"
            value={NONE}
            options={{
              [NONE]: "Choose…",
              ...Object.fromEntries(free.map((column) => [KEY + column.name, labelOf(column)])),
            }}
            onChange={start}
          />
        )}
        <ChoiceField
          label="The table runs"
          value={layout ?? NONE}
          options={{ [NONE]: "As found", columns: "Down", rows: "Across" }}
          onChange={turn}
        />
      </Columns>
    </>
  );
}
