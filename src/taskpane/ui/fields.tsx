import { Checkbox, Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ComponentProps } from "react";
import type { Field as ProgrammeField } from "../../programme/fields/field";
import { useNumbers } from "./locale";
import { LABEL, notationOf, Unreadable, type Notation } from "./notations";

export interface Typing<T> {
  readonly notation: Notation<T>;
  readonly value: T | undefined;
  /** What holds while the field is empty. It is shown greyed. */
  readonly fallback?: T;
  /** Only valid values are given; `undefined` is an emptied field. */
  readonly onChange: (value: T | undefined) => void;
  /** An empty field is an error. */
  readonly required?: boolean;
}

/** Long enough that "12m" is not first taken for 1 and then for 12. */
const PAUSE_MS = 500;

/** The state of a text box that holds a value, which it takes on Enter, on leaving, or after a pause in typing. */
export function useTyping<T>({ notation, value, fallback, onChange, required }: Typing<T>) {
  const numbers = useNumbers();
  const show = (shown: T | undefined) => (shown === undefined ? "" : notation.show(shown, numbers));
  const shown = show(value);
  // A draft lasts only as long as the value it stands for: a drag on the plot, say, replaces it.
  const [typed, setTyped] = useState<{ text: string; standsFor: string; given?: boolean; error?: string }>();
  const draft = typed?.standsFor === shown ? typed : undefined;
  if (typed && !draft) setTyped(undefined);

  const commit = (done: boolean) => {
    if (!draft) return;
    try {
      const next = draft.text.trim() === "" && !required ? undefined : notation.read(draft.text, numbers);
      // Also when it equals the value shown, which may be a suggestion that the user now wants to keep.
      if (!draft.given) onChange(next);
      setTyped(done ? undefined : { text: draft.text, standsFor: show(next), given: true });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const held = shown || show(fallback);
      setTyped({ ...draft, error: held ? `${error.message} ${held} is still in use.` : error.message });
    }
  };
  const latest = useRef(commit);
  useEffect(() => void (latest.current = commit));
  useEffect(() => {
    // An emptied field is usually about to be typed in, so its default waits until the user leaves it.
    if (!draft?.text) return undefined;
    const timer = setTimeout(() => latest.current(false), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft?.text]);

  const input: ComponentProps<typeof Input> = {
    value: draft?.text ?? shown,
    placeholder: show(fallback),
    autoComplete: "off",
    onChange: (_, data) => setTyped({ text: data.value, standsFor: shown }),
    onBlur: () => commit(true),
    onKeyDown: (event) => event.key === "Enter" && commit(true),
  };
  return { input, error: draft?.error };
}

export function NumberField<T>({ label, ...typing }: Typing<T> & { readonly label: string }) {
  const { input, error } = useTyping(typing);
  return (
    <Field label={label} validationMessage={error}>
      <Input {...input} style={{ minWidth: 0 }} input={{ style: { width: "100%" } }} />
    </Field>
  );
}

export interface ChoiceProps<Key extends string> {
  readonly label: string;
  readonly value: Key;
  /** The label of each option. */
  readonly options: Readonly<Partial<Record<Key, string>>>;
  readonly onChange: (value: Key) => void;
}

export function Choice<Key extends string>({
  value,
  options,
  onChange,
  ...rest
}: Omit<ChoiceProps<Key>, "label"> & Pick<ComponentProps<typeof Select>, "size" | "aria-label">) {
  return (
    <Select
      {...rest}
      value={value}
      onChange={(_, data) => onChange(data.value as Key)}
      style={{ minWidth: 0 }}
      select={{ style: { width: "100%", textOverflow: "ellipsis" } }}
    >
      {Object.entries<string | undefined>(options).map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </Select>
  );
}

export function ChoiceField<Key extends string>({ label, ...choice }: ChoiceProps<Key>) {
  return (
    <Field label={label}>
      <Choice {...choice} />
    </Field>
  );
}

interface FieldInputProps<T> {
  readonly field: ProgrammeField;
  readonly value: T | undefined;
  readonly onChange: (value: T | undefined) => void;
}

/** Stands for no word, where a field has no default. */
const UNSAID = "unsaid";

/** The input of one entry of the table of fields: a box, a list of its words, or a tick. */
export function FieldInput<T>({ field, value, onChange }: FieldInputProps<T>) {
  const { kind, label: long, short: label = long, default: fallback, words } = field;
  const set = (next: unknown) => onChange(next as T | undefined);
  if (kind === "flag")
    return (
      <Checkbox
        label={label}
        checked={Boolean(value ?? fallback)}
        onChange={(_, { checked }) => set(checked === true)}
      />
    );
  if (kind === "word") {
    const options = { ...(fallback === undefined && { [UNSAID]: "Not said" }), ...words };
    return (
      <ChoiceField
        {...{ label, options }}
        value={String(value ?? fallback ?? UNSAID)}
        onChange={(word) => set(word === UNSAID ? undefined : word)}
      />
    );
  }
  const notation: Notation<unknown> = kind === "text" ? LABEL : notationOf(field);
  return <NumberField {...{ label, notation, value, fallback }} required={field.isRequired} onChange={set} />;
}

interface YesOrNoProps {
  readonly label: string;
  readonly yes: string;
  readonly no: string;
  /** Missing until the user has answered. */
  readonly value: boolean | undefined;
  readonly onChange: (value: boolean) => void;
}

/** A question with no default, since both answers are common. */
export function YesOrNo({ label, yes, no, value, onChange }: YesOrNoProps) {
  return (
    <Field label={label}>
      <RadioGroup
        value={value === undefined ? "" : String(value)}
        onChange={(_, data) => onChange(data.value === "true")}
      >
        <Radio value="true" label={yes} />
        <Radio value="false" label={no} />
      </RadioGroup>
    </Field>
  );
}
