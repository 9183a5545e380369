// Workbooks depend on these signatures. A function may gain optional arguments at its end, and an argument may become
// optional or take ranges; nothing else may change. [x] is optional, and x* broadcasts.
import { handlers } from "../support/addin";
import { readText } from "../support/text";

const released = readText(__dirname, "released.txt").trim().split("\n");

test.each(released)("%s", (signature) => {
  const [name, ...args] = signature.match(/[\w[\]*]+/g);
  const { parameters } = handlers.get(name).help;
  expect(parameters.slice(0, args.length)).toMatchObject(
    args.map((arg) => ({
      name: arg.replace(/\W/g, ""),
      ...(arg.includes("[") && { optional: true }),
      ...(arg.includes("*") && { broadcast: true }),
    })),
  );
  expect(parameters.slice(args.length).filter(({ optional }) => !optional)).toEqual([]);
});

test("every function is listed", () => {
  expect(released.map((signature) => signature.split("(")[0]).sort()).toEqual([...handlers.keys()].sort());
});
