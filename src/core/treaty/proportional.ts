// Antal 1.2.2.
import { checkFraction, checkLimit, checkNonNegative, checkPositive } from "../checks";

export interface QuotaShareAccount {
  readonly cededPremium: number;
  readonly cededLoss: number;
  readonly commission: number;
  /** The reinsurer's. */
  readonly result: number;
}

/** `commissionRate` is a share of the ceded premium. */
export function quotaShare(premium: number, loss: number, share: number, commissionRate = 0): QuotaShareAccount {
  checkNonNegative("premium", premium);
  checkNonNegative("loss", loss);
  checkFraction("share", share);
  checkFraction("commissionRate", commissionRate);
  const [cededPremium, cededLoss] = [share * premium, share * loss];
  const commission = commissionRate * cededPremium;
  return { cededPremium, cededLoss, commission, result: cededPremium - cededLoss - commission };
}

/** The fraction of a risk that a surplus treaty of `lines` times the retention takes. */
export function surplusShare(sumInsured: number, retention: number, lines = Infinity): number {
  checkNonNegative("sumInsured", sumInsured);
  checkPositive("retention", retention);
  checkLimit("lines", lines);
  return sumInsured <= retention ? 0 : Math.min(sumInsured - retention, lines * retention) / sumInsured;
}
