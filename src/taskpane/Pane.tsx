import { FluentProvider, Tab, TabList } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { FunctionsView } from "./functions/FunctionsView";
import type { LossList } from "./losses/loss-list";
import { LossesView } from "./losses/LossesView";
import { ConfirmProvider } from "./ui/confirm";
import { NumbersContext } from "./ui/locale";
import { numbersFor } from "./ui/numbers";
import { THEMES, useThemeName } from "./ui/theme";
import type { Workbook } from "./workbook";

export function Pane({ workbook }: { readonly workbook: Workbook }) {
  const theme = useThemeName(workbook);
  const numbers = useMemo(() => numbersFor(workbook.locale), [workbook]);
  const [tab, setTab] = useState("Losses");
  const [list, setList] = useState<LossList>();
  return (
    <FluentProvider theme={THEMES[theme]} style={{ height: "100%", overflowY: "auto" }}>
      <NumbersContext value={numbers}>
        <ConfirmProvider>
          <TabList selectedValue={tab} onTabSelect={(_, { value }) => setTab(String(value))}>
            <Tab value="Losses">Losses</Tab>
            <Tab value="Functions">Functions</Tab>
          </TabList>
          <div role="tabpanel" aria-label="Losses" hidden={tab !== "Losses"} style={{ padding: 12 }}>
            <LossesView workbook={workbook} list={list} onChange={setList} />
          </div>
          <div role="tabpanel" aria-label="Functions" hidden={tab !== "Functions"} style={{ padding: 12 }}>
            <FunctionsView workbook={workbook} />
          </div>
        </ConfirmProvider>
      </NumbersContext>
    </FluentProvider>
  );
}
