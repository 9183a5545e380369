import { inSlices } from "../../src/functions/worksheet/slices";

test("work that would never end reports its progress, lets timers run and stops when cancelled", async () => {
  function* endless() {
    for (;;) yield 0.25;
  }
  const controller = new AbortController();
  const onProgress = jest.fn(() => setTimeout(() => controller.abort(new Error("Cancelled"))));
  await expect(inSlices(endless(), { signal: controller.signal, onProgress })).rejects.toThrow("Cancelled");
  expect(onProgress).toHaveBeenCalledWith(0.25);
});
