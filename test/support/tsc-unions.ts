import ts from "typescript";

/** Each top-level alias whose type the checker finds to be string and number literals alone, with their values. */
export function unionsAccordingToTsc(text) {
  const file = ts.createSourceFile("input.ts", text, ts.ScriptTarget.Latest, true);
  const options = { strict: true, noLib: true, noResolve: true, types: [] };
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: (name) => (name === "input.ts" ? file : undefined),
  };
  const checker = ts.createProgram(["input.ts"], options, host).getTypeChecker();
  return file.statements.filter(ts.isTypeAliasDeclaration).flatMap((node) => {
    const type = checker.getTypeAtLocation(node.name);
    const members = type.isUnion() ? type.types : [type];
    const isLiteral = (member) =>
      member.flags === ts.TypeFlags.StringLiteral || member.flags === ts.TypeFlags.NumberLiteral;
    return members.every(isLiteral)
      ? { node, name: node.name.text, values: members.map(({ value }) => value) }
      : [];
  });
}
