// Every export, with each slip that a script can make, at each argument, member and entry of a right call.
import * as xl from "../../src/index";
import { argumentsOf } from "../../src/library/boundary";
import { callsOf } from "./calls";
import { changed, isModel, isRecord, outcomeOf, placesIn } from "./walk";

const calls = callsOf(xl);
const NO_FUNCTIONS = ["InputError", "NoAnswerError", "MARKET_ALPHAS"];
const exported = Object.keys(xl).filter((name) => !NO_FUNCTIONS.includes(name));

/** A reader's cells may hold anything, and a programme is checked by its table of fields. */
const checksItself = (name, [argument]) =>
  name === "explainChange" ||
  (argument === "0" &&
    /^(read(LossList|Tower|Years|Exposure|Factors|SeverityTable|Workbook)|rateProgramme|towerRisk|whatIf)$/.test(name));

test.each(exported)("%s goes through the boundary, and calls.ts gives all its arguments", (name) => {
  expect(argumentsOf(xl[name])).toBeDefined();
  expect(calls[name]).toHaveLength(argumentsOf(xl[name]).length);
});

describe.each(exported)("%s", (name) => {
  const args = calls[name] ?? [];
  const right = outcomeOf(xl[name], args);
  const places = placesIn(args).filter(({ path }) => !checksItself(name, path));
  const outcomes = (slipsFor) =>
    places.flatMap(({ path, value }) =>
      (slipsFor(value, path) || []).map((slip) => ({
        path,
        slip,
        got: outcomeOf(xl[name], changed(args, path, slip)),
      })),
    );
  const isRefusal = ({ path, got }) =>
    got instanceof xl.InputError && got.message.startsWith(argumentsOf(xl[name])[path[0]]);
  const isSeverity = (value) => isModel(value) && "parts" in value;

  test("takes numbers and models as text, typed arrays, and members of the caller's own", () => {
    expect(right).toEqual(expect.any(String));
    const same = outcomes((value) => {
      if (typeof value === "number") return [String(value)];
      if (isModel(value)) return [xl.writeModel(value), ...(value.family === "poisson" ? [value.mean] : [])];
      if (Array.isArray(value)) return value.every(Number.isFinite) && [Float64Array.from(value)];
      return isRecord(value) && !("C" in value) && [{ ...value, name: "Fire", id: 7, notes: null, source: {} }];
    });
    expect(same.filter(({ got }) => got !== right)).toEqual([]);
  });

  test("refuses a value of another kind, and names the argument", () => {
    const wrong = outcomes((value, path) => {
      const never = [NaN, Symbol.iterator, new Date(0), [[[{}]]]];
      if (typeof value === "number") return [...never, true, {}, [value, [value]]];
      if (isSeverity(value))
        return /readS|writeM|parameterOf/.test(name) ? never : [...never, "pareto(1)", xl.poisson(2), {}];
      if (isModel(value)) return [...never, "many", -1, xl.pareto(1, 2), { mean: 2 }];
      if (Array.isArray(value)) return [...never, "1, 2", {}];
      return isRecord(value) && path.at(-1) !== "scales" ? [...never, 5, "text"] : never.slice(1);
    });
    expect(wrong.filter((each) => !isRefusal(each))).toEqual([]);
  });

  test("takes a missing value for a default or a blank, or refuses it, and never gives NaN", () => {
    const missing = outcomes((value) => [undefined, null, ...(typeof value === "number" ? ["", Infinity, -1] : [])]);
    const isSound = ({ got }) =>
      typeof got === "string" ? !got.includes("NaN") : got instanceof xl.InputError || got instanceof xl.NoAnswerError;
    expect(missing.filter((each) => !isSound(each))).toEqual([]);
  });

  test("refuses each member that is misspelt", () => {
    const misspelt = outcomes((value, path) => {
      if (!isRecord(value) || path.at(-1) === "scales") return [];
      return Object.keys(value).flatMap((key) => {
        const { [key]: member, ...rest } = value;
        const slips = [key.toUpperCase(), key + key.at(-1), ...(key.length > 2 ? [key.slice(0, -1)] : [])];
        return slips.map((slip) => ({ ...rest, [slip]: member }));
      });
    });
    expect(misspelt.filter((each) => !isRefusal(each) || !each.got.message.includes("would be ignored"))).toEqual([]);
  });

  test("honours an annual term beside a cover, or refuses it", () => {
    const limited = outcomes((value) => {
      if (!isRecord(value) || !Number.isFinite(value.cover)) return [];
      const terms = "aad" in value ? [{ aad: 1500 }] : [{ aad: 1500 }, { aal: 50 }, { reinstatements: 0 }];
      return terms.map((term) => ({ ...value, ...term }));
    });
    expect(limited.filter(({ got }) => got === right)).toEqual([]);
  });

  test("refuses an argument too many", () => {
    expect(() => xl[name](...args, { aad: 50 })).toThrow(xl.InputError);
  });
});
