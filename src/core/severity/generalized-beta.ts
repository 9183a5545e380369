import { checkPositive } from "../checks";
import { betaTail, logGamma, normalAtHazard } from "../numerics/special";
import { fromLaw } from "./composite";
import { checkShape } from "./law";
import type { Severity } from "./severity";
import { rateAtZero, TailLaw } from "./tail-law";

/** F(x) = I(x^rho/(x^rho + omega); beta, alpha); Antal 2.1.2. Its tail is a power law of index alpha·rho. */
export function generalizedBeta(alpha: number, beta: number, omega: number, rho: number): Severity {
  checkShape("alpha", alpha, 1e6);
  checkShape("beta", beta, 1e6);
  checkPositive("omega", omega);
  checkShape("rho", rho);
  const logOmega = Math.log(omega);
  const logStart = logGamma(alpha + beta) - logGamma(alpha) - logGamma(beta) - beta * logOmega;
  // Aebischer's beta = 1/rho has a finite density at 0, though beta·rho may round away from 1.
  const power = Math.abs(beta * rho - 1) <= Number.EPSILON ? 1 : beta * rho;
  const law = new TailLaw({
    tailIndex: alpha * rho,
    firstRate: rateAtZero(power, rho * Math.exp(logStart)),
    at(x) {
      const { hazard, slope } = betaTail(beta, alpha, rho * Math.log(x) - logOmega);
      return { hazard, slope: slope * rho };
    },
    guess(hazard) {
      const logOdds = Math.log(beta / alpha) + normalAtHazard(hazard) * Math.sqrt(1 / alpha + 1 / beta);
      return Math.exp((logOdds + logOmega) / rho);
    },
  });
  return fromLaw({ name: "gen_beta", parameters: { alpha, beta, omega, rho } }, law);
}
