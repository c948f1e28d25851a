import ts from "typescript";

/** Every enum in a source at any depth, with the value that `tsc` computes for each member. */
export function enumsAccordingToTsc(source, fileName = "input.ts") {
  const file = ts.createSourceFile(fileName, source, ts.ScriptTarget.ESNext, true);
  const options = { noLib: true, noResolve: true, types: [], target: ts.ScriptTarget.ESNext };
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: (name) => (name === fileName ? file : undefined),
  };
  const checker = ts.createProgram([fileName], options, host).getTypeChecker();
  const enums = [];
  const visit = (node) => {
    if (ts.isEnumDeclaration(node)) {
      const entries = node.members.map((member) => [member.name.text, checker.getConstantValue(member)]);
      enums.push({ name: node.name.text, body: source.slice(node.name.end, node.end), entries });
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return enums;
}
