import { nameTaken } from "../diagnostics/catalogue/declarations.ts";
import { sharedLine } from "../diagnostics/catalogue/helpers-line.ts";
import { EnumModel } from "./model.ts";
import { Declaration } from "../syntax/declaration.ts";
import { Outline } from "../syntax/outline.ts";
import { isMarkedPure, nameAt } from "../syntax/token-patterns.ts";
import { Report } from "../diagnostics/report.ts";
import { Tokens } from "../syntax/tokens.ts";

/** The names that generated code adds to one file. */
export class Naming {
  /** Each helpers name, to the token that names its enum. */
  claimed: Map<string, i32> = new Map<string, i32>();

  constructor(
    public tokens: Tokens,
    public outline: Outline,
  ) {}

  /** The `declare` line or the standalone line of a model's helpers. */
  lineOf(model: EnumModel): Declaration | null {
    const outline = this.outline;
    const name = model.helpersName;
    if (outline.values.has(name)) {
      const line = outline.values.get(name) as Declaration;
      // Without the word, only the mark tells a line that `types` wrote from a call that a person wrote.
      const isOwned = model.options.standalone || isMarkedPure(this.tokens, line.body);
      if (isOwned && this.callsHelpersFor(line)) return line;
    }
    return outline.ambientVariables.has(name) ? (outline.ambientVariables.get(name) as Declaration) : null;
  }

  /** `helpersFor(...)` under any local name, or as a property: `require("enumsmith").helpersFor(...)`. */
  callsHelpersFor(line: Declaration): boolean {
    const tokens = this.tokens;
    for (let i = line.body; i < line.end; i = tokens.after(i)) {
      const isCallee = tokens.is(i, "helpersFor") || this.outline.helpersForNames.has(nameAt(tokens, i));
      if (!isCallee || !tokens.is(i + 1, "(")) continue;
      const after = tokens.after(i + 1);
      const isFirst = i == line.body || tokens.is(i - 1, ".");
      return isFirst && (after == line.end || tokens.is(after, "as") || tokens.is(after, "satisfies"));
    }
    return false;
  }

  /** Finds the helpers' line, settles whether they are exported, and checks that their name is free. */
  settle(model: EnumModel, declaration: Declaration, report: Report): void {
    const outline = this.outline;
    const name = model.helpersName;
    const line = this.lineOf(model);
    model.isExported = declaration.isExported;
    if (line !== null) {
      const place = this.tokens.at(line.nameToken);
      if (line.hasSiblings) report.add(sharedLine(name), place);
      model.isExported = line.isExported;
      model.declaredAt = place.start;
      model.hasStandaloneLine = !line.isAmbient;
    }
    if (outline.selfExports.has(name)) model.isExported = false;
    let owner: i32 = -1;
    if (outline.bindings.has(name) && (line === null || line.isAmbient))
      owner = outline.bindings.get(name) as i32;
    else if (this.claimed.has(name)) owner = this.claimed.get(name) as i32;
    else if (model.isExported && outline.otherExports.has(name))
      owner = outline.otherExports.get(name) as i32;
    if (owner >= 0) report.add(nameTaken(name, report.lineOf(this.tokens.at(owner))), model.nameRange);
  }

  /** A name for an import that appears nowhere in the file. */
  localName(imported: string): string {
    let name = "_" + imported;
    for (let suffix: i32 = 2; this.outline.underscoreNames.has(name) || this.claimed.has(name); suffix++) {
      name = `_${imported}${suffix}`;
    }
    return name;
  }
}
