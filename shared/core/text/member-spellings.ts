// The labels and texts that styles give to members, for the plugins and for `helpersFor`.

import { formerRestyle, restyle } from "./name-styles.ts";

export class Styles {
  /** "" for the default. */
  text: string = "";
  labels: string = "name";
  prefix: string = "";
}

/** How one member is written. The caller sets what the member itself says, and `spellMembers` the rest. */
export class MemberSpelling {
  ownLabel: string | null = null;
  ownText: string | null = null;
  aliases: string[] = [];

  label: string = "";
  /** `null` where the text comes from the value: without a text style, and with the style `value`. */
  text: string | null = null;
  /** What `format` may have written before a style was corrected, and so still has to parse. */
  formerLabel: string | null = null;
  formerText: string | null = null;

  constructor(public name: string) {}
}

/** A name that is all prefix keeps it, since nothing would be left. */
export function withoutPrefix(name: string, prefix: string): string {
  return name.length > prefix.length && name.startsWith(prefix) ? name.substring(prefix.length) : name;
}

function count(uses: Map<string, i32>, text: string | null): void {
  if (text !== null) uses.set(text, uses.has(text) ? (uses.get(text) as i32) + 1 : 1);
}

function spellLabels(members: MemberSpelling[], styles: Styles): void {
  const uses = new Map<string, i32>();
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    const own = member.ownLabel;
    member.label = own !== null ? own : restyle(withoutPrefix(member.name, styles.prefix), styles.labels);
    count(uses, member.label);
  }
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    if (member.ownLabel !== null) continue;
    const former = formerRestyle(withoutPrefix(member.name, styles.prefix), styles.labels);
    if (former == member.label) continue;
    // A correction must not take another member's spelling.
    if ((uses.get(member.label) as i32) > 1) member.label = former;
    else member.formerLabel = former;
  }
}

function spellTexts(members: MemberSpelling[], styles: Styles): void {
  const style = styles.text;
  const uses = new Map<string, i32>();
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    if (member.ownText !== null || style == "" || style == "value") member.text = member.ownText;
    else if (style == "label") member.text = member.label;
    else member.text = restyle(withoutPrefix(member.name, styles.prefix), style);
    count(uses, member.text);
    for (let j: i32 = 0; j < member.aliases.length; j++) count(uses, member.aliases[j]);
  }
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    const text = member.text;
    if (member.ownText !== null || text === null) continue;
    const former: string | null =
      style == "label" ? member.formerLabel : formerRestyle(withoutPrefix(member.name, styles.prefix), style);
    if (former === null || former == text) continue;
    const ownUses = member.aliases.includes(text) ? 2 : 1;
    if ((uses.get(text) as i32) > ownUses) member.text = former;
    else member.formerText = former;
  }
}

/** `members` are those of one enum, without the excluded ones. */
export function spellMembers(members: MemberSpelling[], styles: Styles): void {
  spellLabels(members, styles);
  spellTexts(members, styles);
}
