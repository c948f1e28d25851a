import { nameTaken, sharedDeclareLine } from "../diagnostics/catalogue/declarations.ts";
import { EnumModel } from "./model.ts";
import { Declaration, Outline } from "../syntax/outline.ts";
import { Report } from "../diagnostics/report.ts";
import { Tokens } from "../syntax/tokens.ts";

/** The names that generated code adds to one file. */
export class Naming {
  /** Each helpers name, to the token that names its enum. */
  claimed: Map<string, i32> = new Map<string, i32>();

  constructor(
    public tokens: Tokens,
    public outline: Outline,
    public report: Report,
  ) {}

  /** Takes the helpers' name, finds their `declare` line, and settles whether they are exported. */
  claim(model: EnumModel, declaration: Declaration): void {
    const outline = this.outline;
    const name = model.helpersName;
    model.isExported = declaration.isExported;
    if (outline.ambientVariables.has(name)) {
      const line = outline.ambientVariables.get(name) as Declaration;
      const place = this.tokens.at(line.nameToken);
      if (line.hasSiblings) this.report.add(sharedDeclareLine(name), place);
      model.isExported = line.isExported;
      model.declaredAt = place.start;
    }
    if (outline.selfExports.has(name)) model.isExported = false;
    let owner: i32 = -1;
    if (outline.bindings.has(name)) owner = outline.bindings.get(name) as i32;
    else if (this.claimed.has(name)) owner = this.claimed.get(name) as i32;
    else if (model.isExported && outline.otherExports.has(name))
      owner = outline.otherExports.get(name) as i32;
    if (owner >= 0) {
      this.report.add(
        nameTaken(name, this.report.lineOf(this.tokens.at(owner))),
        this.tokens.at(declaration.nameToken),
      );
    }
    this.claimed.set(name, declaration.nameToken);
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
