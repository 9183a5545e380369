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
    const program = typescript.createProgram([path.join(root, entry)], { ...options, ...only });
    const afterDeclarations = [documented(typescript, program.getTypeChecker())];
    const { diagnostics } = program.emit(undefined, keep, undefined, true, { afterDeclarations });
    if (diagnostics.length)
      throw new Error(typescript.formatDiagnostics(diagnostics, typescript.createCompilerHost({})));
    return files;
  });
}

/**
 * Gives each `export const f = checked(g, { name: kind }, …)` the doc comment of `g`, unless it has its own, and the
 * argument names that its errors use. An editor would otherwise show no help, and `args_1`.
 */
function documented(ts, checker) {
  const { factory } = ts;
  function statement(emitted) {
    const source = ts.getOriginalNode(emitted);
    const call = ts.isVariableStatement(source) && source.declarationList.declarations[0].initializer;
    if (!call || !ts.isCallExpression(call) || call.expression.getText() !== "checked") return emitted;
    const [run, ...declared] = call.arguments;
    const [{ name, type: signature }] = emitted.declarationList.declarations;
    const parameters = signature.parameters.map(({ questionToken, type }, i) =>
      factory.createParameterDeclaration(
        undefined,
        undefined,
        declared[i].properties[0].name.text,
        questionToken,
        type,
      ),
    );
    const result = factory.createFunctionDeclaration(
      emitted.modifiers,
      undefined,
      name,
      undefined,
      parameters,
      signature.type,
    );
    const own = checker.getSymbolAtLocation(source.declarationList.declarations[0].name);
    const [inner] = checker.getTypeAtLocation(run).getCallSignatures();
    const help = [own, inner]
      .map((each) => ts.displayPartsToString(each.getDocumentationComment(checker)))
      .find(Boolean);
    return help
      ? ts.addSyntheticLeadingComment(result, ts.SyntaxKind.MultiLineCommentTrivia, `* ${help} `, true)
      : result;
  }
  return () => (file) => factory.updateSourceFile(file, file.statements.map(statement));
}

module.exports = { declarations };
