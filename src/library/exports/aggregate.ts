// The year's loss to a treaty under a model, and its premiums.
import { ammeter as ammeterModel } from "../../core/aggregate/ammeter";
import { aggregateBounds as bounds } from "../../core/aggregate/bounds";
import { DISCRETIZATIONS, discretize as onCells } from "../../core/aggregate/discretize";
import { aggregatePayoff as payoff } from "../../core/aggregate/payoff";
import { reinstatementPremium as basePremium } from "../../core/aggregate/reinstatements";
import * as slides from "../../core/aggregate/slides";
import * as statistics from "../../core/aggregate/statistics";
import { stopLossBound as bound } from "../../core/aggregate/stop-loss-bound";
import { aggregateTable as table } from "../../core/aggregate/table";
import { simulate as simulation } from "../../core/simulation/simulate";
import { towerScenarios as scenarios } from "../../core/simulation/tower-scenarios";
import { checked } from "../boundary";
import { limit, list, number, numbers, oneOf, optional, orNone } from "../kinds";
import { frequency, model, severity } from "../models";
import { record } from "../record";
import { chargedTreaty, treaty } from "../terms";

const [step, seed] = [optional(number), orNone(number)];
const slide = record<slides.Slide>({ minimum: number, factor: optional(number), loading: orNone(number) });

export const aggregateMean = checked(statistics.aggregateMean, { model }, { treaty });
export const aggregateSd = checked(statistics.aggregateSd, { model }, { treaty });
export const aggregateCdf = checked(statistics.aggregateCdf, { model }, { treaty }, { amount: number });
export const aggregateQuantile = checked(statistics.aggregateQuantile, { model }, { treaty }, { probability: number });
export const aggregateTvar = checked(statistics.aggregateTvar, { model }, { treaty }, { probability: number });
export const attachmentProbability = checked(statistics.attachmentProbability, { model }, { treaty });
export const exhaustionProbability = checked(statistics.exhaustionProbability, { model }, { treaty });
export const aggregateBounds = checked(bounds, { model }, { treaty });
export const aggregateTable = checked(table, { model }, { treaty }, { step });
export const aggregatePayoff = checked(payoff, { model }, { treaty }, { totals: numbers }, { payoffs: numbers });
export const ammeter = checked(ammeterModel, { model }, { treaty }, { step });
export const discretize = checked(
  onCells,
  { severity },
  { step: number },
  { limit },
  { method: optional(oneOf(DISCRETIZATIONS)) },
);
export const stopLossBound = checked(
  bound,
  { frequency },
  { meanLoss: number },
  { maxLoss: number },
  { deductible: number },
);

export const reinstatementPremium = checked(basePremium, { model }, { treaty: chargedTreaty });
export const slidePremium = checked(slides.slidePremium, { model }, { treaty }, { slide }, { maximum: limit });
export const slideMaximum = checked(
  slides.slideMaximum,
  { model },
  { treaty },
  { slide },
  { target: optional(number) },
);

export const simulate = checked(simulation, { model }, { years: number }, { seed });
export const towerScenarios = checked(scenarios, { model }, { tower: list(treaty) }, { years: number }, { seed });
