import { checkLayer, checkPositive } from "../checks";
import { sortLosses, type Losses } from "../fitting/sorted-losses";
import type { Layer } from "../treaty/treaty";

/** The volume (years, premium, risks) that gave the losses, and the one to price, which is 1 by default. */
export interface Volumes {
  readonly pastVolume: number;
  readonly targetVolume?: number;
}

/** The past losses to the layer, scaled to the target volume; Kherraz and Riegel. */
export function burningCost(losses: Losses, { cover, deductible }: Layer, volumes: Volumes): number {
  checkLayer(cover, deductible);
  return volumeFactor(volumes) * sortLosses(losses).layerTotal(cover, deductible);
}

export function volumeFactor({ pastVolume, targetVolume = 1 }: Volumes): number {
  checkPositive("pastVolume", pastVolume);
  checkPositive("targetVolume", targetVolume);
  const factor = targetVolume / pastVolume;
  checkPositive("targetVolume over pastVolume", factor);
  return factor;
}
