// Texts that a style makes of a number, and that read as another number.

import { droppedSign, formerNumber } from "../../diagnostics/catalogue/mistakes.ts";
import { Report } from "../../diagnostics/report.ts";
import { Char, codeAt, isDigit } from "../../text/chars.ts";
import { lowerCase } from "../../text/letter-case.ts";
import { parseJsonNumber } from "../../text/numbers.ts";
import { isNumber } from "../../text/words.ts";
import { EnumModel, Member } from "../model.ts";

/** Whether `former` is a number other than `name`: "1" for -1, or "25" for 2.5, but not "3" for "+3". */
function isOtherNumber(former: string, name: string): boolean {
  if (name == "-Infinity") return lowerCase(former) == "infinity";
  const number = parseJsonNumber(former);
  return !isNaN(number) && number != parseJsonNumber(name.startsWith("+") ? name.substring(1) : name);
}

function checkMember(member: Member, report: Report): void {
  const name = member.name;
  const text = member.text;
  if (isNumber(name)) {
    for (let i: i32 = 0; i < member.formerTexts.length; i++) {
      const former = member.formerTexts[i];
      if (isOtherNumber(former, name) && !member.aliasTexts().includes(former))
        report.add(formerNumber(name, former), member.nameRange);
    }
  } else if (text !== null && codeAt(name, 0) == Char.Minus && isDigit(codeAt(name, 1))) {
    if (isDigit(codeAt(text.text, 0))) report.add(droppedSign(name, text.text), member.nameRange);
  }
}

export function checkStyledNumbers(model: EnumModel, report: Report): void {
  const style = model.options.text;
  const only = model.options.only;
  const canParse = only.length == 0 || only.includes("parse") || only.includes("tryParse");
  if (style == "" || style == "value" || !canParse) return;
  for (let i: i32 = 0; i < model.members.length; i++) {
    const member = model.members[i];
    const isOwn = member.ownText !== null || (style == "label" && member.ownLabel !== null);
    if (!isOwn) checkMember(member, report);
  }
}
