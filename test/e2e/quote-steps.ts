// Holds the pane and the sheets to the library, for a programme that a test has written out itself.
import { rateProgramme } from "../../src/index";
import { english } from "../programme/support";
import { expectClose } from "../support/expectations";
import { AGREE, click, figures, sees } from "./pane-steps";

export const rowsOf = async (sandbox, sheet, from, to) => (await sandbox.readSheet(sheet)).values.slice(from, to);

/** The pane shows the library's figures, and gives them to the sheets. */
export async function expectPane(sandbox, programme) {
  const { layers, premium } = rateProgramme(programme);
  await sees(sandbox, english.amount(premium));
  const shown = await figures(sandbox, "Premium");
  expect(shown.Premium).toEqual(layers.map((layer) => english.amount(layer.premium)));
  expect(shown.Offer).toEqual(layers.map(({ offered }) => english.amount(offered)));
}

export async function expectSheets(sheets, programme) {
  const { layers, premium } = rateProgramme(programme);
  expectClose(await sheets.column("Quote", "Premium"), [...layers.map((layer) => layer.premium), premium], 2e-6);
  expectClose(
    (await sheets.column("Quote", "Offered premium")).slice(0, -1),
    layers.map(({ offered }) => offered),
    1e-12,
  );
}

export async function expectAll(sandbox, sheets, programme, button = "Update sheets") {
  await expectPane(sandbox, programme);
  await click(sandbox, button);
  await sees(sandbox, /(Added|Updated) the sheet/);
  await sees(sandbox, AGREE);
  await expectSheets(sheets, programme);
}

export const withLayer = (programme, i, terms) => ({
  ...programme,
  layers: programme.layers.with(i, { ...programme.layers[i], ...terms }),
});
