// An ESLint rule for imports in src/. The import plugins pass over types and over circles of folders, and both count here.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const path = require("node:path").posix;
const { relative, resolve, sep } = require("node:path");
const { preProcessFile } = require("typescript");

const SRC = resolve(__dirname, "../src");

/** Each room imports only from those before it, and only the packages named beside it. */
const ROOMS = {
  core: /^@stdlib\//,
  cells: null,
  readers: null,
  programme: /^zod(\/|$)/,
  functions: null,
  sheets: null,
  library: null,
  "index.ts": null,
  taskpane: /^(react|react-dom|@fluentui|chart\.js)(\/|$)/,
  hosts: /./,
};
const rank = (file) => Object.keys(ROOMS).indexOf(file.split("/")[0]);

/** The file of src/ that a relative import means, as a path from there. */
function target(file, specifier) {
  const base = path.join(path.dirname(file), specifier.replace(/\.jsx?$/, ""));
  const endings = [".ts", ".tsx", "/index.ts", "/index.tsx"];
  return endings.map((ending) => base + ending).find((each) => existsSync(resolve(SRC, each))) ?? base;
}

/** An import joins the two entries, files or folders, of the deepest folder that holds both its ends. */
function entries(from, to) {
  const [a, b] = [from.split("/"), to.split("/")];
  const depth = a.findIndex((part, i) => part !== b[i]) + 1;
  return [a.slice(0, depth).join("/"), b.slice(0, depth).join("/")];
}

let graph = { readAt: 0 };

/** What each entry imports. An editor keeps the rule loaded, so it is read again now and then. */
function importsOf(entry) {
  if (Date.now() - graph.readAt > 10_000) {
    graph = { readAt: Date.now(), edges: new Map() };
    const files = readdirSync(SRC, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
    for (const file of files.map((name) => name.replaceAll(sep, "/"))) {
      for (const { fileName } of preProcessFile(readFileSync(resolve(SRC, file), "utf8"), true, true).importedFiles) {
        if (!fileName.startsWith(".")) continue;
        const [from, to] = entries(file, target(file, fileName));
        graph.edges.set(from, (graph.edges.get(from) ?? new Set()).add(to));
      }
    }
  }
  return graph.edges.get(entry) ?? [];
}

function route(from, to, seen = new Set()) {
  if (from === to) return [to];
  for (const next of seen.has(from) ? [] : importsOf(from)) {
    const rest = route(next, to, seen.add(from));
    if (rest) return [from, ...rest];
  }
}

function fault(file, specifier) {
  const room = file.split("/")[0];
  if (typeof specifier !== "string") return "Import a fixed path, so that it can be checked.";
  if (rank(file) < 0) return `${room} is no room of the house: see docs/architecture.md.`;
  if (!specifier.startsWith(".")) return !ROOMS[room]?.test(specifier) && `${room} may not import ${specifier}.`;
  const imported = target(file, specifier);
  if (rank(imported) < 0 || rank(imported) > rank(file)) return `${room} may not import ${imported}.`;
  const [from, to] = entries(file, imported);
  const circle = rank(imported) === rank(file) && route(to, from);
  return circle && `These import each other in a circle: ${[from, ...circle].join(" → ")}.`;
}

module.exports = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const file = relative(SRC, context.filename).replaceAll(sep, "/");
    const check = ({ source }) => {
      const message = source && fault(file, source.value);
      if (message) context.report({ node: source, message });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType": check };
  },
};
