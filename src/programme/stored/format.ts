// The settings as the text that is saved in the workbook.
import { MARKET_ALPHAS } from "../../core/pareto/market-alphas";
import { ALPHA_CHOICES, INDEXATIONS, keysOf, METHODS, PRINCIPLES, VOLUME_BASES } from "../settings";
import type { Settings, TowerLayer } from "../settings";
import { isLossSource } from "../../readers/losses/loss-list";
import { isYear } from "../../cells/years";

const VERSION = 1;

export function writeSettings(settings: Settings): string {
  return JSON.stringify({ version: VERSION, ...settings }, (_, value) => (value === Infinity ? "unlimited" : value));
}

export function readSettings(text: string): Settings | "newer" | "damaged" {
  let stored: unknown;
  try {
    stored = JSON.parse(text, (key, value) => (value === "unlimited" && key in LAYER ? Infinity : value));
  } catch {
    return "damaged";
  }
  if (!isRecord(stored)) return "damaged";
  const { version, ...settings } = stored;
  if (typeof version === "number" && version > VERSION) return "newer";
  return version === VERSION && isSettings(settings) ? settings : "damaged";
}

type Test = (value: unknown) => boolean;

const number = (holds: (value: number) => boolean) => (value: unknown) => typeof value === "number" && holds(value);
const optional = (test: Test) => (value: unknown) => value === undefined || test(value);
const keyOf = (record: object) => (value: unknown) => typeof value === "string" && Object.hasOwn(record, value);
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.length > 0 && value.every(test);

const positive = number((value) => value > 0 && value < Infinity);
const nonNegative = number((value) => value >= 0 && value < Infinity);
const year = number(isYear);
const byYear: Test = (value) =>
  isRecord(value) && Object.entries(value).every(([key, entry]) => year(Number(key)) && positive(entry));

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A member that this version does not know would be lost on saving, so it fails too. */
function shape<T>(tests: Record<keyof T & string, Test>) {
  return (value: unknown): value is T =>
    isRecord(value) && Object.keys(value).every(keyOf(tests)) && keysOf(tests).every((key) => tests[key](value[key]));
}

const LAYER = {
  cover: number((value) => value > 0),
  deductible: nonNegative,
  aad: nonNegative,
  reinstatements: number((value) => value >= 0),
  rates: listOf(nonNegative),
};

const isSettings = shape<Settings>({
  source: optional(isLossSource),
  threshold: optional(positive),
  reportingThreshold: optional(positive),
  line: keyOf(MARKET_ALPHAS),
  alpha: keyOf(ALPHA_CHOICES),
  alphaMin: optional(positive),
  alphaMax: optional(positive),
  priorMean: optional(positive),
  priorSd: optional(positive),
  firstYear: optional(year),
  lastYear: optional(year),
  treatyYear: optional(year),
  indexation: keyOf(INDEXATIONS),
  inflation: optional(number((value) => value > -1)),
  indices: byYear,
  volumeBasis: keyOf(VOLUME_BASES),
  yearsObserved: optional(positive),
  lossesPerYear: optional(positive),
  pastVolume: optional(positive),
  targetVolume: optional(positive),
  volumes: byYear,
  tower: optional(listOf(shape<TowerLayer>(LAYER))),
  method: keyOf(METHODS),
  split: optional(positive),
  principle: keyOf(PRINCIPLES),
  loadingFactor: optional(nonNegative),
});
