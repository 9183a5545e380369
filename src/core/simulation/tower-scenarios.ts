import { checkLimit, checkNonNegative, checkWhole } from "../checks";
import type { CollectiveModel } from "../collective-model";
import { InputError, show } from "../errors";
import { clamp } from "../numerics/elementary";
import { annualLimit, checkTreaty, type Treaty } from "../treaty/treaty";
import type { Work } from "../work";
import { drawYears, MOST_ROWS } from "./simulate";

/** As many as any other result may have. */
const MOST_CELLS = 5_000_000;
/** They are not kept, so only the time limits them: this many take about ten seconds. */
const MOST_LOSSES = 50_000_000;
/** 0.1 xs 0.2 ends where the layer above 0.3 starts. */
const ROUNDING = 1e-12;

/** The years that `simulate` draws, through a tower. A row holds each layer's recovery, and then what the cedant retains. */
export function* towerScenarios(
  model: CollectiveModel,
  tower: readonly Treaty[],
  years: number,
  seed?: number,
): Work<number[][]> {
  checkTower(tower);
  checkWhole("years", years, 1, Math.min(MOST_ROWS, Math.floor(MOST_CELLS / (tower.length + 1))));
  const rows: number[][] = [];
  const totals = new Float64Array(tower.length);
  let gross = 0;
  yield* drawYears(model, years, seed, MOST_LOSSES, {
    onLoss(loss) {
      gross += loss;
      for (let i = 0; i < tower.length; i++) totals[i] += clamp(loss - tower[i].deductible, 0, tower[i].cover);
    },
    onYearEnd() {
      // At its length from the start: a row that grows takes three times the room.
      const row = new Array<number>(tower.length + 1);
      let retained = gross;
      tower.forEach((layer, i) => {
        row[i] = clamp(totals[i] - (layer.aad ?? 0), 0, annualLimit(layer));
        retained -= row[i];
      });
      row[tower.length] = Math.max(retained, 0);
      rows.push(row);
      totals.fill((gross = 0));
    },
  });
  return rows;
}

function checkTower(tower: readonly Treaty[]): void {
  if (tower.length === 0) throw new InputError("covers holds no layer.");
  for (const layer of tower) {
    const { cover, deductible, aad = 0, aal = Infinity } = layer;
    for (const [name, limit] of Object.entries({ covers: cover, aals: aal })) checkLimit(name, limit);
    for (const [name, amount] of Object.entries({ deductibles: deductible, aads: aad })) checkNonNegative(name, amount);
    checkTreaty(layer);
  }
  const ascending = tower.toSorted((a, b) => a.deductible - b.deductible);
  const name = ({ cover, deductible }: Treaty) => `${show(cover)} xs ${show(deductible)}`;
  ascending.slice(1).forEach((layer, i) => {
    const under = ascending[i];
    if (layer.deductible < (under.deductible + under.cover) * (1 - ROUNDING)) {
      throw new InputError(
        `covers and deductibles: ${name(under)} overlaps ${name(layer)}, so a loss would be recovered twice.`,
      );
    }
  });
}
