import fc from "fast-check";
import { parseTypedNumber } from "../../src/cells/typed-numbers";
import { SEEDED } from "../core/fitting/support";

// A leading space keeps a text from the short cuts, so the expected value comes from the full parser.
test("the short cuts for common texts read as the full parser does", () => {
  const texts = fc.stringMatching(/^\d{1,4}(,\d{3}){0,3}(\.\d{1,3})?$|^\d{10,17}$/);
  fc.assert(
    fc.property(texts, (text) => void expect(parseTypedNumber(text)).toEqual(parseTypedNumber(` ${text}`))),
    { ...SEEDED, numRuns: 2000 },
  );
});
