import { Button } from "@fluentui/react-components";
import { useMemo } from "react";
import type { Analysis } from "../analysis";
import { fitWarnings } from "../../programme/fit-warnings";
import { orNothing } from "../../core/outcome";
import { settingFields } from "../settings/setting-fields";
import { ALPHA_CHOICES, METHODS, PRINCIPLES } from "../../programme/settings";
import { writePricing, writeValues } from "../../sheets/pricing/pricing-sheet";
import { useBackground } from "../ui/background";
import { ChoiceField } from "../ui/fields";
import { Buttons, Columns, Hint, Section, Stack } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { AMOUNT, PERCENTAGE } from "../../cells/notations";
import { Notice, Warnings } from "../ui/Notice";
import { TaskStatus, useTask } from "../ui/task";
import { VolumeFields, YearTable, type YearsProps } from "../years/YearsFields";
import { layerFlags, missingReasons, periodWarning, trendWarning } from "../../programme/flags";
import { LayerPlots } from "./LayerPlots";
import { MethodTable, PremiumTable } from "./PriceTables";
import { suggestTower } from "../../programme/tower";
import { TowerEditor } from "./TowerEditor";
import { DEFAULT_FACTORS, isSpliced, priceTower } from "../../programme/prices";
import { defaultSplit } from "../../core/experience/methods";

export function PriceView({ analysis: { fit, scaling }, ...props }: YearsProps & { readonly analysis: Analysis }) {
  const { workbook, settings, update } = props;
  const { experience, threshold } = fit;
  const numbers = useNumbers();
  const field = settingFields(props);
  const task = useTask();

  const tower = useMemo(
    () => settings.tower ?? suggestTower(threshold, experience.sorted.largest(1)),
    [settings.tower, threshold, experience],
  );
  const start = useMemo(
    () => (scaling instanceof Error ? undefined : () => priceTower({ fit, scaling, settings }, tower)),
    [fit, scaling, settings, tower],
  );
  const { result, latest, status } = useBackground("Pricing the tower", start);
  const shown = start && latest;

  const doubts = useMemo(
    () =>
      [periodWarning(fit.experience, settings, numbers), trendWarning(fit, settings, numbers)].filter(
        (text) => text !== undefined,
      ),
    [fit, settings, numbers],
  );
  const flags = shown ? layerFlags(shown, numbers) : [];
  const warnings = fitWarnings(fit, numbers);
  const notes = [...warnings, ...doubts, ...flags];
  const lowest = Math.min(...tower.map(({ deductible }) => deductible));
  const alpha = orNothing(fit.alpha);
  return (
    <Stack>
      <TowerEditor
        workbook={workbook}
        tower={tower}
        suggested={!settings.tower}
        onChange={(next) => update({ tower: next })}
      />
      <Section>
        <VolumeFields {...props} />
        {settings.volumeBasis === "yearly" && <YearTable {...props} />}
        {scaling instanceof Error && <Notice intent="info">{scaling.message}</Notice>}
        <Warnings texts={doubts} />
      </Section>
      {!shown && status}
      {shown && (
        <>
          <Section title="Expected loss">
            <Hint>
              Before AAD and annual limit. Threshold {numbers.short(threshold)}
              {alpha && `, alpha ${numbers.fixed(alpha)} (${ALPHA_CHOICES[settings.alpha]})`}.
            </Hint>
            {status}
            <MethodTable pricing={shown} stale={!result} />
            <Warnings texts={[...flags, ...warnings]} />
            {missingReasons(shown).map((reason) => (
              <Hint key={reason}>
                <b>Not priced:</b> {reason}
              </Hint>
            ))}
            {lowest < threshold && lowest >= experience.completeFrom && (
              <Button onClick={() => update({ threshold: lowest })}>
                Lower the threshold to {numbers.short(lowest)}
              </Button>
            )}
          </Section>
          <Section title="Premium">
            <ChoiceField
              label="Method"
              value={settings.method}
              options={METHODS}
              onChange={(method) => update({ method })}
            />
            {(isSpliced(settings.method) || settings.split !== undefined) &&
              field("split", "Burning cost up to", AMOUNT, defaultSplit(fit.experience.sorted, fit.threshold))}
            <Columns widths="2fr 1fr">
              <ChoiceField
                label="Loading on"
                value={settings.principle}
                options={PRINCIPLES}
                onChange={(principle) => update({ principle, loadingFactor: undefined })}
              />
              {field("loadingFactor", "Factor", PERCENTAGE, DEFAULT_FACTORS[settings.principle])}
            </Columns>
            <PremiumTable pricing={shown} stale={!result} />
            <Buttons>
              <Button
                appearance="primary"
                disabledFocusable={!result || !!task.running}
                onClick={() =>
                  result && task.run("Writing the sheet", (options) => writePricing(workbook, result, notes, options))
                }
              >
                Write pricing sheet
              </Button>
              <Button
                disabledFocusable={!result || !!task.running}
                onClick={() => result && task.run("Writing the sheet", () => writeValues(workbook, result, notes))}
              >
                Copy as values
              </Button>
            </Buttons>
            <TaskStatus task={task} />
          </Section>
          <LayerPlots pricing={result} tower={tower} />
        </>
      )}
    </Stack>
  );
}
