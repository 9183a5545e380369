import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DEVELOPMENT_ID, PRODUCTION_ID } from "../../src/hosts/command/site";
import { computer, writeFiles } from "./support/command";

const SITE = "https://tools.example.com/pricing/xl";
let home, dist, run, out;
beforeEach(() => {
  ({ home, dist, run } = computer());
  out = join(home, "out/site");
});
const read = (name) => readFileSync(join(out, name), "utf8");

test("writes the site for a sub-path, with the production id and the package's version", async () => {
  await run("export", "--url", `${SITE}/`, out);
  const manifest = read("manifest.xml");
  expect(PRODUCTION_ID).not.toBe(DEVELOPMENT_ID);
  expect(manifest).toContain(`<Id>${PRODUCTION_ID}</Id>`);
  expect(manifest).toContain("<Version>1.2.3.4</Version>");
  expect(manifest).toContain(`"${SITE}/taskpane.html"`);
  expect(manifest).not.toContain("local");
  expect(JSON.parse(read("functions.json")).functions[0].helpUrl).toBe(`${SITE}/help/PARETO.html`);
  expect(readdirSync(out).sort()).toEqual(["functions.json", "index.html", "manifest.xml", "sandbox", "taskpane.html"]);
});

test("an address with a port, a space or an ampersand stays valid XML and JSON", async () => {
  await run("export", "--url", "https://intranet.example:8443/R&D $&/", out);
  expect(read("manifest.xml")).toContain('"https://intranet.example:8443/R&amp;D%20$&amp;/functions.js"');
  expect(JSON.parse(read("functions.json")).functions[0].helpUrl).toContain(":8443/R&D%20$&/help/");
});

test("--office-js copies Excel's part of the library, and the page then names no other site", async () => {
  const names = ["office.js", "office.debug.js", "excel-web-16.00.js", "word-web-16.00.js", "de-de/office_strings.js"];
  writeFiles(join(home, "library"), {
    "LICENSE.md": "terms",
    ...Object.fromEntries(names.map((n) => [`dist/${n}`, ""])),
  });
  await run("export", "--url", SITE, "--office-js", join(home, "library"), out);
  expect(readdirSync(join(out, "office-js")).sort()).toEqual(["de-de", "excel-web-16.00.js", "office.js"]);
  expect(read("licenses/office-js.txt")).toBe("terms");
  expect(read("taskpane.html")).toContain('<script src="office-js/office.js">');
  expect(read("taskpane.html")).not.toContain("https:");
});

test("--office-js has the trust frame under the names that Office.js asks for", async () => {
  const names = ["office.js", "agaveerrorux/index.html", "agaveerrorux/agaveerrorux.js"];
  writeFiles(join(home, "library"), Object.fromEntries(names.map((name) => [name, name])));
  await run("export", "--url", SITE, "--office-js", join(home, "library"), out);
  expect(["index.html", "AgaveErrorUX.js"].map((name) => read(`office-js/AgaveErrorUX/${name}`))).toEqual(
    names.slice(1),
  );
  expect(read("taskpane.html")).toContain("frame-src 'self';");
});

test("--no-sandbox leaves no sandbox and no link to it, also over an earlier export", async () => {
  await run("export", "--url", SITE, out);
  await run("export", "--url", SITE, "--no-sandbox", out);
  expect(readdirSync(out)).not.toContain("sandbox");
  expect(read("taskpane.html") + read("index.html")).not.toContain("sandbox");
  expect(read("index.html")).toContain("url=help/index.html");
});

test("an earlier export is updated, but other files are never overwritten", async () => {
  await run("export", "--url", "https://old.example.com", out);
  await run("export", "--url", SITE, out);
  expect(read("manifest.xml")).not.toContain("old.example.com");
  writeFiles(join(home, "mine"), { "manifest.xml": "mine" });
  await expect(run("export", "--url", SITE, join(home, "mine"))).rejects.toThrow("holds other files");
  await expect(run("export", "--url", SITE, join(home, "mine/manifest.xml"))).rejects.toThrow("is a file");
  await expect(run("export", "--url", SITE, join(dist, "site"))).rejects.toThrow("own files");
  expect(readFileSync(join(home, "mine/manifest.xml"), "utf8")).toBe("mine");
});

test.each([
  [[], "needs --url"],
  [["--url", "http://tools.example.com"], "starting with https://"],
  [["--url", "tools.example.com"], "starting with https://"],
  [["--url", `${SITE}?v=2`], "no query"],
  [["--url", SITE, "second"], "one folder"],
  [["--url", SITE, "--office-js", "nowhere"], "holds no office.js"],
])("%j is refused before anything is written", async (args, words) => {
  await expect(run("export", ...args, out)).rejects.toThrow(words);
  expect(existsSync(out)).toBe(false);
});
