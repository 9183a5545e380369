import { Tab, TabList, type TabListProps } from "@fluentui/react-components";
import type { KeyboardEvent } from "react";

interface TabStripProps<Name extends string> extends Pick<TabListProps, "size" | "className" | "aria-label"> {
  /** Each tab's id is this and then its name. */
  readonly id: string;
  readonly names: readonly Name[];
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
}

/** Fluent's tabs with arrow keys of our own: its handler adds hidden focusable elements, which fail an axe scan. */
export function TabStrip<Name extends string>({ id, names, selected, onSelect, ...rest }: TabStripProps<Name>) {
  const step = (event: KeyboardEvent) => {
    const at = names.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    const name = to === undefined ? undefined : names.at(to);
    if (name === undefined) return;
    event.preventDefault();
    onSelect(name);
    document.getElementById(id + name)?.focus();
  };
  return (
    <TabList
      {...rest}
      data-tabster={undefined}
      selectedValue={selected}
      onTabSelect={(_, { value }) => onSelect(value as Name)}
      onKeyDown={step}
    >
      {names.map((name) => (
        <Tab key={name} id={id + name} value={name} tabIndex={name === selected ? 0 : -1}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
