import { runInThisContext } from "node:vm";
import { inSlices } from "../../src/functions/worksheet/slices";
import { paretoLosses } from "../programme/support";
import { call } from "../support/addin";

test("work that would never end reports its progress, lets timers run and stops when cancelled", async () => {
  function* endless() {
    for (;;) yield 0.25;
  }
  const controller = new AbortController();
  const onProgress = jest.fn(() => setTimeout(() => controller.abort(new Error("Cancelled"))));
  await expect(inSlices(endless(), { signal: controller.signal, onProgress })).rejects.toThrow("Cancelled");
  expect(onProgress).toHaveBeenCalledWith(0.25);
});

// With a clock on which every slice is over at once, each chance to pause is taken, however fast the machine.
test.each([
  [
    "one aggregate price",
    "PANJER_AGG",
    () => [10, "pareto(threshold=1, alpha=1.5)", "unlimited", 0, 0, 0, "tvar", 0.99],
  ],
  ["a long list as a severity", "LAYER_MEAN", () => [paretoLosses(50_000, 1000, 1.5, 1), 1000, 1000]],
  ["amounts stored as text", "BURNING_COST", () => [paretoLosses(50_000, 1000, 1.5, 1).map(String), 1000, 1000, 1]],
  ["a fit with thresholds", "FIT_ALPHA", () => [paretoLosses(50_000, 1000, 1.5, 1), 1000, "ml", 1100]],
  ["a smooth fit", "SMOOTH_PARETO", () => [paretoLosses(50_000, 1000, 1.5, 1), 1000, 10]],
  ["a truncated fit", "FIT_ALPHA", () => [[1500, 2600, 4100], 1000, "ml", undefined, undefined, undefined, 1e4]],
  ["a profile", "RIEBESELL_RATE", () => [[1e6, 2e6], [4e6, 3e6], 0.65, 0.2, 3e6, 1.5e6]],
  [
    "dates as text",
    "FREQ_TREND",
    () => [Array.from({ length: 50_000 }, (_, i) => `${10 + (i % 7)}/03/2021`), 44_300, 44_400],
  ],
  ["losses by year", "LARGEST_CLAIMS", () => [paretoLosses(50_000, 1000, 1.5, 1), 3, new Array(50_000).fill(2021)]],
])("%s can pause many times, and gives the same result", async (_, name, argsOf) => {
  const args = argsOf();
  const atOnce = await call(name, args);
  let readings = 0;
  const clock = jest.spyOn(runInThisContext("Date"), "now").mockImplementation(() => 1000 * readings++);
  const paused = await call(name, args).finally(() => clock.mockRestore());
  expect([paused, typeof paused[0][0]]).toEqual([atOnce, "number"]);
  expect(readings).toBeGreaterThan(10);
});
