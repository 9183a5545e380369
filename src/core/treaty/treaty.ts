// The terms of an excess-of-loss treaty. Every function that takes a `Treaty` honours all of it.
import { check, checkLayer, checkLimit, checkNonNegative, checkOption } from "../checks";
import { InputError } from "../errors";

/** "cover xs deductible". An unlimited cover is `Infinity`. */
export interface Layer {
  readonly cover: number;
  readonly deductible: number;
}

export const TIMINGS = ["amount", "time"] as const;

export interface Treaty extends Layer {
  /** The annual aggregate deductible. Default 0. */
  readonly aad?: number;
  /** The annual aggregate limit. Default `Infinity`. The reinstatements limit the year too: see `annualLimit`. */
  readonly aal?: number;
  /** A whole number, or `Infinity`, the default. */
  readonly reinstatements?: number;
  /** The price of a full reinstatement as a share of the premium: one for all, or one for each. */
  readonly rates?: readonly number[];
  /** Reinstatements cost pro rata to the `amount` (the default), or to the `time` left in the year as well. */
  readonly timing?: (typeof TIMINGS)[number];
}

/** No treaty charges ten premiums for a reinstatement, but 100 typed for 100% would be priced as if it did. */
export const HIGHEST_RATE = 10;

/** The most that the treaty pays in a year: the smaller of its AAL and the cover with all its reinstatements. */
export function annualLimit({ cover, aal = Infinity, reinstatements = Infinity }: Treaty): number {
  return Math.min(aal, (reinstatements + 1) * cover);
}

/** The most that is reinstated in a year: the annual limit, less the cover that the year starts with. */
export function reinstatable({ cover, aal = Infinity, reinstatements = Infinity }: Treaty): number {
  return cover === Infinity ? 0 : Math.min(Math.max(aal - cover, 0), reinstatements * cover);
}

export function checkTreaty(treaty: Treaty): void {
  const { cover, deductible, aad = 0, aal = Infinity, reinstatements = Infinity, timing = "amount" } = treaty;
  checkLayer(cover, deductible);
  checkNonNegative("aad", aad);
  checkLimit("aal", aal);
  const isCount = reinstatements === Infinity || (Number.isInteger(reinstatements) && reinstatements >= 0);
  check(isCount, "reinstatements", reinstatements, 'a whole number from 0, or "unlimited"');
  checkOption("timing", timing, TIMINGS);
}

/**
 * The rates, checked, for a function that charges for reinstatements. Unlimited reinstatements are free unless rates
 * are given; a number of them needs rates. Zeros past the last are allowed, so that the layers of a tower can share one
 * block of rates.
 */
export function reinstatementRates(treaty: Treaty): readonly number[] {
  checkTreaty(treaty);
  const { reinstatements = Infinity, rates } = treaty;
  if (rates === undefined) {
    if (reinstatements === Infinity || reinstatements === 0) return [0];
    throw new InputError(`rates is missing, but reinstatements is ${reinstatements}. Give their rate; 0 is free.`);
  }
  for (const rate of rates) {
    check(rate >= 0 && rate <= HIGHEST_RATE, "rates", rate, "from 0 to 10 (1000%): enter 100% as 1");
  }
  const isOneForEach =
    rates.length >= Math.max(reinstatements, 1) && rates.every((rate, i) => i < reinstatements || rate === 0);
  if (rates.length === 1 || isOneForEach) return rates;
  throw new InputError(
    `rates has ${rates.length} columns, but reinstatements is ${reinstatements === Infinity ? "unlimited" : reinstatements}. ` +
      "Give one rate for all, or one column for each.",
  );
}

export function checkReinstatable({ cover }: Layer): void {
  check(cover < Infinity, "cover", cover, "limited: an unlimited cover has nothing to reinstate");
}

/** For a function on known losses, which has their order but not their dates. */
export function refuseTiming({ timing }: Treaty): void {
  if (timing === "time")
    throw new InputError('timing ("time") needs the dates of the losses, which are not given. Leave it out.');
}

/** What it costs, as a share of the premium, to reinstate from so many covers used up to so many; Antal (4.5). */
export function reinstatementCost(rates: readonly number[], from: number, to: number): number {
  if (rates.length === 1) return rates[0] * (to - from);
  let cost = 0;
  for (let i = Math.floor(from); i < Math.min(to, rates.length); i++)
    cost += rates[i] * (Math.min(to, i + 1) - Math.max(from, i));
  return cost;
}
