const path = require("node:path");
const { emitFiles } = require("./emit-files");

/** A webpack plugin that writes the type declarations of an entry and of all that it imports. */
function declarations(entry, folder) {
  return emitFiles(() => {
    const typescript = require("typescript");
    const root = path.join(__dirname, "..");
    const { options } = typescript.convertCompilerOptionsFromJson(require("../tsconfig.json").compilerOptions, root);
    const outDir = path.join(root, folder);
    const only = { declaration: true, emitDeclarationOnly: true, noCheck: true, types: [], outDir };
    const files = {};
    const keep = (file, text) => (files[path.relative(root, file).replaceAll(path.sep, "/")] = text);
    const { diagnostics } = typescript
      .createProgram([path.join(root, entry)], { ...options, ...only })
      .emit(undefined, keep);
    if (diagnostics.length)
      throw new Error(typescript.formatDiagnostics(diagnostics, typescript.createCompilerHost({})));
    return files;
  });
}

module.exports = { declarations };
