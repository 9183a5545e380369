// Microsoft's office-addin-debugging does the same, but installs 450 MB to do it.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { open, type Machine } from "./machine";
import { manifestVersion, type Site } from "./site";
import { starterWorkbook } from "./starter-workbook";

const EXCEL_KEY = String.raw`SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;
const DEVELOPER_KEY = String.raw`HKCU\SOFTWARE\Microsoft\Office\16.0\Wef\Developer`;
const MAC_FOLDER = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";

export async function hasDesktopExcel(machine: Machine): Promise<boolean> {
  if (machine.platform === "darwin") {
    return ["/", machine.home].some((root) => machine.exists(join(root, "Applications/Microsoft Excel.app")));
  }
  if (machine.platform !== "win32") return false;
  const queries = ["HKLM", "HKCU"].map((hive) => machine.run("reg", ["query", `${hive}\\${EXCEL_KEY}`]));
  return (await Promise.allSettled(queries)).some(({ status }) => status === "fulfilled");
}

/** Registers the manifest with desktop Excel, for this user only. */
export async function sideload(machine: Machine, site: Site, manifest: string): Promise<void> {
  const onMac = machine.platform === "darwin";
  const file = join(machine.home, onMac ? `${MAC_FOLDER}/xl-pricer.xml` : ".xl-pricer/manifest.xml");
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, manifest);
  if (!onMac) await machine.run("reg", ["add", DEVELOPER_KEY, "/v", site.id, "/t", "REG_SZ", "/d", file, "/f"]);
}

export function openInExcel(machine: Machine, site: Site): void {
  // A new folder each time, since the user may have saved work in the last one.
  const file = join(mkdtempSync(join(tmpdir(), "xl-pricer-")), "XL Pricer.xlsx");
  writeFileSync(file, starterWorkbook(site.id, manifestVersion(site.version)));
  if (machine.platform === "darwin") machine.launch("open", ["-a", "Microsoft Excel", file]);
  else open(machine, file);
}
