import { PricingSheets } from "../support/pricing-sheets";
export async function STEP(sandbox, name, roles = []) {
  await sandbox.page.waitForTimeout(1500);
  require("fs").writeFileSync(`/tmp/shots/${name}.txt`, await sandbox.pane.locator("body").innerText());
  if (!roles.length) return;
  const size = sandbox.page.viewportSize();
  await sandbox.page.setViewportSize({ width: 1500, height: 1250 });
  for (const [k, role] of roles.entries()) {
    await sandbox.select(
      `'${await new PricingSheets(sandbox).name(role)}'!A${k > 0 && roles[k - 1] === role ? 95 : 1}`,
    );
    await sandbox.pane
      .locator("main > div:visible")
      .last()
      .evaluate((el, i) => {
        for (let e = el; e; e = e.parentElement) e.scrollTop = 1100 * i;
      }, k);
    await sandbox.page.waitForTimeout(1200);
    await sandbox.page.screenshot({ path: `/tmp/shots/${name}-${k}.png` });
  }
  await sandbox.page.setViewportSize(size);
}
