import { Annotation } from "../annotations/find-annotations.ts";
import { Options } from "../annotations/options.ts";
import { annotationInProse } from "../diagnostics/catalogue/tags.ts";
import { Report } from "../diagnostics/report.ts";
import { DeclarationKind } from "../syntax/declaration.ts";
import { Outline } from "../syntax/outline.ts";
import { Tokens } from "../syntax/tokens.ts";
import { Source } from "../text/source.ts";
import { checkFlags } from "./check-flags.ts";
import { checkFlowEnum, checkMembers } from "./check-members.ts";
import { checkNumbering } from "./mistakes/numbering.ts";
import { checkStyledNumbers } from "./mistakes/styled-numbers.ts";
import { EnumModel } from "./model.ts";
import { Naming } from "./naming.ts";
import { MemberReader } from "./read-members.ts";
import { readModel } from "./read-model.ts";

/** Makes the checked models of one file. */
export class Modeller {
  reader: MemberReader;
  naming: Naming;

  constructor(
    public source: Source,
    tokens: Tokens,
    outline: Outline,
    public defaults: Options,
  ) {
    this.reader = new MemberReader(tokens, outline);
    this.naming = new Naming(tokens, outline);
  }

  check(annotation: Annotation, report: Report): EnumModel {
    const errorCount = report.errorCount;
    const model = readModel(annotation, this.defaults, this.reader, report);
    this.naming.settle(model, annotation.declaration, report);
    checkMembers(model, report);
    if (model.options.flags) checkFlags(model, report);
    if (this.source.hasFlowEnums && model.kind == DeclarationKind.Enum) checkFlowEnum(model, report);
    // After an error, the values and texts may not be those that the declaration will have.
    if (report.errorCount == errorCount) {
      checkNumbering(model, report);
      checkStyledNumbers(model, report);
    }
    return model;
  }

  /** `null` for a tag in a sentence that would fail the build, and gets a warning instead. */
  modelOf(annotation: Annotation, report: Report): EnumModel | null {
    if (annotation.isInProse) {
      const trial = new Report(report.text);
      trial.lines = report.lines;
      this.check(annotation, trial);
      for (let i: i32 = 0; i < trial.diagnostics.length; i++) {
        if (!trial.diagnostics[i].problem.isError) continue;
        report.add(annotationInProse(trial.diagnostics[i].problem.detail), annotation.tag);
        return null;
      }
    }
    const model = this.check(annotation, report);
    this.naming.claimed.set(model.helpersName, annotation.declaration.nameToken);
    return model;
  }
}
