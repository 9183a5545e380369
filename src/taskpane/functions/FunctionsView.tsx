import { Button, Field, SearchBox } from "@fluentui/react-components";
import { useDeferredValue, useMemo, useState } from "react";
import { EXAMPLES, insertExample } from "../../sheets/examples/examples";
import { Disclosure } from "../ui/Disclosure";
import { ChoiceField } from "../ui/fields";
import { Buttons, Hint, Section, Stack } from "../ui/layout";
import { TaskStatus, useTask } from "../ui/task";
import type { Workbook } from "../../cells/workbook";
import { CheckSection } from "./CheckSection";
import { FunctionList } from "./FunctionList";
import { HELP, search } from "../../functions/help-search";

export function FunctionsView({ workbook }: { readonly workbook: Workbook }) {
  return (
    <Stack>
      <Section title="Example sheets">
        <Examples workbook={workbook} />
      </Section>
      <Section title="Functions">
        <Reference />
      </Section>
      <Section title="Installation">
        <CheckSection workbook={workbook} />
      </Section>
    </Stack>
  );
}

function Examples({ workbook }: { readonly workbook: Workbook }) {
  const task = useTask();
  const [chosen, setChosen] = useState("0");
  const example = EXAMPLES[Number(chosen)];
  const insert = () =>
    task.run("Adding the sheet", async () => `Added the sheet “${await insertExample(workbook, example)}”.`);
  return (
    <>
      <ChoiceField
        label="Example"
        value={chosen}
        options={Object.fromEntries(EXAMPLES.map(({ title }, i) => [i, title]))}
        onChange={setChosen}
      />
      <Hint>{example.summary}</Hint>
      <Buttons>
        <Button disabledFocusable={task.running !== undefined} onClick={insert}>
          Insert example
        </Button>
      </Buttons>
      <TaskStatus task={task} />
    </>
  );
}

const FAMILIES = [...new Set(HELP.map(({ family }) => family))];

function Reference() {
  const [typed, setTyped] = useState("");
  const query = useDeferredValue(typed.trim());
  const found = useMemo(() => (query ? search(query) : undefined), [query]);
  const count = found?.length ?? HELP.length;
  return (
    <>
      <Field label="Search">
        <SearchBox
          value={typed}
          placeholder="reinstatement, alpha, ILF"
          onChange={(_, { value }) => setTyped(value)}
          style={{ maxWidth: "none" }}
        />
      </Field>
      <div role="status">
        <Hint>
          {count === 0
            ? "No function has those words. Try fewer."
            : `${count} ${count === 1 ? "function" : "functions"}`}
        </Hint>
      </div>
      {found ? (
        <FunctionList functions={found} />
      ) : (
        <div>
          {FAMILIES.map((title) => (
            <Disclosure key={title} title={title}>
              <FunctionList functions={HELP.filter(({ family }) => family === title)} />
            </Disclosure>
          ))}
        </div>
      )}
    </>
  );
}
