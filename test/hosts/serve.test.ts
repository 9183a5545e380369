import { mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import * as http from "node:http";
import * as https from "node:https";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { generateCertificates } from "office-addin-dev-certs";
import { listenOnLoopback } from "../../src/hosts/command/server";
import { DEVELOPMENT_ID } from "../../src/hosts/command/site";
import { computer, writeFiles } from "./support/command";

/** Sends the path as it is written, which `fetch` would tidy. With `ca`, over HTTPS that trusts only it. */
function request(port, path, options = {}) {
  return new Promise((resolve, reject) => {
    const sent = (options.ca ? https : http).request(
      { host: "localhost", port, path, ...options },
      async (response) => {
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, body });
      },
    );
    sent.on("error", reject).end();
  });
}

test("--help and --version print and start nothing", async () => {
  const { run, output } = computer();
  expect(await run("--version")).toBeUndefined();
  expect(output()).toBe("2.3.4-beta.1");
  expect(await run("export", "--help")).toBeUndefined();
  expect(output()).toMatch(/--port N[^]*export --url/);
});

test.each([
  [["--port", "abc"], "--port (abc) must be a number"],
  [["--port", "70000"], "--port (70000) must be a number"],
  [["--port"], "--port"],
  [["--prot", "1"], "Unknown option '--prot'. See xl-pricer --help."],
  [["exprot"], "exprot"],
  [["--sandbox", "--https"], "either"],
])("%j is refused", (args, words) => expect(computer().run(...args)).rejects.toThrow(words));

describe("without desktop Excel", () => {
  test.each([
    ["linux", ["xdg-open"]],
    ["darwin", ["open"]],
    ["win32", ["rundll32", "url.dll,FileProtocolHandler"]],
  ])("%s prints and opens the sandbox, with no certificate", async (platform, opener) => {
    const { run, calls, output } = computer({ platform, run: () => Promise.reject(new Error("no such key")) });
    const port = await run("--port", "0");
    expect(output()).toContain(`http://localhost:${port}/sandbox/`);
    expect(calls).toEqual([[...opener, `http://localhost:${port}/sandbox/`]]);
    expect(await request(port, "/sandbox/?x=1")).toMatchObject({ status: 200, body: "the sandbox" });
    expect((await request(port, "/sandbox")).headers.location).toBe("./sandbox/");
  });

  test("a busy port is named, with what to do", async () => {
    const port = await computer().run("--port", "0");
    const { run, calls } = computer();
    await expect(run("--port", `${port}`)).rejects.toThrow(`Port ${port} is in use. Stop the program that has it, or`);
    expect(calls).toEqual([]);
  });

  test("only loopback addresses are listened on", async () => {
    const servers = [];
    const listening = await listenOnLoopback(() => servers[servers.push(http.createServer()) - 1], 0);
    const addresses = servers.flatMap((server) => server.address()?.address ?? []);
    listening.close();
    expect([["127.0.0.1"], ["127.0.0.1", "::1"]]).toContainEqual(addresses);
  });

  test("nothing outside the build is served, and nothing can be sent", async () => {
    const { run, home, dist } = computer();
    writeFiles(home, { "beside.txt": "private", "dist-old/beside.txt": "private" });
    symlinkSync(join(home, "dist-old"), join(dist, "link"), "junction");
    const port = await run("--port", "0", "--no-open");
    const paths = ["/../beside.txt", "/%2e%2e/beside.txt", "/..%2fbeside.txt", "/..%5cbeside.txt"];
    for (const path of [...paths, "/../dist-old/beside.txt", "/link/beside.txt", "/%", "/%00", "/node/", "/missing"]) {
      expect([path, (await request(port, path)).status]).toEqual([path, 404]);
    }
    expect((await request(port, "/sandbox/", { method: "POST" })).status).toBe(405);
  });
});

describe("with desktop Excel", () => {
  let ca, trustedCertificate;
  beforeAll(async () => {
    // Made in a folder of its own, and trusted by these tests only.
    const folder = mkdtempSync(join(tmpdir(), "xl-pricer-test-"));
    const files = ["ca", "cert", "key"].map((name) => join(folder, name));
    jest.spyOn(console, "log").mockImplementation(() => {});
    await generateCertificates(...files);
    const [authority, cert, key] = files.map((file) => readFileSync(file));
    rmSync(folder, { recursive: true });
    [ca, trustedCertificate] = [authority, async () => ({ cert, key })];
  });

  function expectStarterWorkbook(file) {
    const parts = unzipSync(readFileSync(file));
    rmSync(dirname(file), { recursive: true });
    expect(strFromU8(parts["xl/webextensions/webextension1.xml"])).toContain(
      `<we:reference id="${DEVELOPMENT_ID}" version="1.2.3.4" store="developer" storeType="Registry"/>`,
    );
  }

  test("Windows serves HTTPS, registers the manifest for its port, and opens Excel", async () => {
    const { run, calls, home } = computer({ platform: "win32", trustedCertificate });
    const port = await run("--port", "0");
    const file = join(home, ".xl-pricer/manifest.xml");
    const key = String.raw`HKCU\SOFTWARE\Microsoft\Office\16.0\Wef\Developer`;
    expect(calls.at(-2)).toEqual(["reg", "add", key, "/v", DEVELOPMENT_ID, "/t", "REG_SZ", "/d", file, "/f"]);
    expectStarterWorkbook(calls.at(-1).at(-1));
    const manifest = readFileSync(file, "utf8");
    expect(new Set(manifest.match(/https:\/\/[^/]+/g))).toEqual(new Set([`https://localhost:${port}`]));
    expect((await request(port, "/manifest.xml", { ca })).body).toBe(manifest);
    const { body, headers } = await request(port, "/functions.json", { ca });
    expect(JSON.parse(body).functions[0].helpUrl).toBe(`https://localhost:${port}/help/PARETO.html`);
    expect(headers["access-control-allow-origin"]).toBe("*");
  });

  test("the Mac gets the manifest in Excel's wef folder", async () => {
    const exists = (path) => path === join("/Applications/Microsoft Excel.app");
    const { run, calls, home } = computer({ platform: "darwin", exists, trustedCertificate });
    const port = await run("--port", "0");
    const file = join(home, "Library/Containers/com.microsoft.Excel/Data/Documents/wef/xl-pricer.xml");
    expect(readFileSync(file, "utf8")).toContain(`https://localhost:${port}/taskpane.html`);
    expect(calls).toEqual([["open", "-a", "Microsoft Excel", expect.stringMatching(/\.xlsx$/)]]);
    expectStarterWorkbook(calls[0].at(-1));
  });

  test("a failed certificate gives its reason and a way on, and registers nothing", async () => {
    const refused = () => Promise.reject(new Error("The operation was canceled by the user.\n"));
    const { run, calls } = computer({ platform: "win32", trustedCertificate: refused });
    await expect(run("--port", "0")).rejects.toThrow(/could not be trusted: The operation was canceled[^]*--sandbox/);
    expect(calls.filter(([, verb]) => verb !== "query")).toEqual([]);
    const port = await run("--port", "0", "--sandbox");
    expect((await request(port, "/sandbox/")).status).toBe(200);
  });

  test("a failed registration is reported, and the server stays up", async () => {
    const reg = async (_, [verb]) => verb === "query" || Promise.reject(new Error("Access is denied."));
    const { run, output } = computer({ platform: "win32", run: reg, trustedCertificate });
    const port = await run("--port", "0");
    expect(output()).toContain("could not be registered with Excel: Access is denied.");
    expect((await request(port, "/sandbox/", { ca })).status).toBe(200);
  });

  test("--https serves the add-in for Excel on the web", async () => {
    const { run, calls, output } = computer({ trustedCertificate });
    const port = await run("--port", "0", "--https", "--no-open");
    expect(output()).toContain(`https://localhost:${port}/manifest.xml`);
    expect((await request(port, "/taskpane.html", { ca })).status).toBe(200);
    expect(calls).toEqual([]);
  });
});
