import {
  circularUnion,
  duplicateMember,
  shrinkingSpread,
  tooDeep,
  tooManyIncluded,
  tooManyMembers,
  unsupportedMember,
} from "../diagnostics/catalogue/members.ts";
import { excludedDefault } from "../diagnostics/catalogue/tags.ts";
import { Report } from "../diagnostics/report.ts";
import { Declaration, DeclarationKind } from "../syntax/declaration.ts";
import { Outline } from "../syntax/outline.ts";
import { nameAt } from "../syntax/token-patterns.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";
import { MAX_INCLUDED_MEMBERS, MAX_MEMBERS, MAX_NESTING } from "../text/limits.ts";
import { Range } from "../text/source.ts";
import { Change, Changes } from "../values/changes.ts";
import { DeclaredValues } from "../values/declared-values.ts";
import { Entry } from "../values/entries.ts";
import { Value, ValueKind } from "../values/value.ts";
import { hasWiderType } from "./list-type.ts";
import { MemberComments } from "./member-comments.ts";
import { Member } from "./model.ts";
import { notLiteralProblem } from "./not-literal.ts";

/** The members of one declaration, in the order in which their names first appear. */
export class MemberList {
  members: Member[] = [];
  indexes: Map<string, i32> = new Map<string, i32>();
  /** It has a spread that cannot be folded. */
  isOpen: boolean = false;
  hasWiderType: boolean = false;
}

/** Reads members with their tags, through the spreads and the unions that a declaration names. */
export class MemberReader {
  values: DeclaredValues;
  changes: Changes;
  /** The declarations that are being read, from the annotated one inwards. */
  path: Declaration[] = [];
  /** How many more members this file's spreads and unions may bring in. */
  budget: i32 = MAX_INCLUDED_MEMBERS;

  constructor(
    public tokens: Tokens,
    public outline: Outline,
  ) {
    this.values = new DeclaredValues(tokens, outline);
    this.changes = new Changes(tokens, outline);
  }

  read(declaration: Declaration, report: Report): MemberList {
    const list = new MemberList();
    const entries = this.values.entriesOf(declaration);
    const comments = new MemberComments(this.tokens, declaration, report);
    const count = entries.length > MAX_MEMBERS ? 0 : entries.length;
    this.path.push(declaration);
    for (let i: i32 = 0; i < count && list.members.length <= MAX_MEMBERS; i++) {
      const entry = entries[i];
      if (entry.isGroup) {
        comments.readGroup(entry);
        this.include(list, declaration, entry, report);
      } else {
        this.readMember(list, declaration, entry, comments, report);
      }
    }
    this.path.pop();
    if (entries.length <= MAX_MEMBERS && list.members.length <= MAX_MEMBERS) {
      comments.finish();
      if (declaration.kind == DeclarationKind.Array && hasWiderType(declaration, list.members, this.values))
        list.hasWiderType = true;
      return list;
    }
    const place = entries.length > MAX_MEMBERS ? entries[MAX_MEMBERS].first : declaration.nameToken;
    report.add(tooManyMembers(declaration.name), this.tokens.at(place));
    return new MemberList();
  }

  readMember(
    list: MemberList,
    owner: Declaration,
    entry: Entry,
    comments: MemberComments,
    report: Report,
  ): void {
    const tokens = this.tokens;
    const nameRange = tokens.span(entry.first, isLiteralList(owner) ? entry.end : tokens.after(entry.first));
    const valueRange = entry.body < entry.end ? tokens.span(entry.body, entry.end) : nameRange;
    const member = new Member(entry.name, nameRange, entry.value, valueRange);
    member.isQuoted = tokens.kindAt(entry.first) == TokenKind.String;
    comments.read(entry, member);
    const defaultTag = member.defaultTag;
    if (member.isExcluded && defaultTag !== null) report.add(excludedDefault(member.name), defaultTag);
    if (entry.isPlain) add(list, owner, member, report);
    else this.refuse(owner, entry, report);
  }

  rangeOf(entry: Entry): Range {
    return this.tokens.span(entry.first, entry.end > entry.first ? entry.end : entry.first + 1);
  }

  refuse(owner: Declaration, entry: Entry, report: Report): void {
    const range = this.rangeOf(entry);
    const text = this.tokens.text.substring(range.start, range.end);
    const isUnion = owner.kind == DeclarationKind.Union;
    const problem = isLiteralList(owner)
      ? notLiteralProblem(entry, text, isUnion, this.tokens, this.outline)
      : unsupportedMember(text);
    report.add(problem, range);
  }

  include(list: MemberList, owner: Declaration, entry: Entry, report: Report): void {
    const source = this.sourceOf(owner, entry);
    if (source === null) {
      if (owner.kind == DeclarationKind.Object) open(list, owner);
      else this.refuse(owner, entry, report);
    } else if (this.path.includes(source)) {
      report.add(circularUnion(source.name), this.rangeOf(entry));
    } else if (this.path.length > MAX_NESTING) {
      report.add(tooDeep(this.path[0].name), this.tokens.at(this.path[0].nameToken));
    } else if (this.budget >= 0) {
      this.budget -= this.values.entriesOf(source).length;
      const included = this.read(source, report);
      if (this.mayHaveChanged(source, included, entry, report)) open(included, source);
      if (included.isOpen) open(list, owner);
      if (included.hasWiderType) list.hasWiderType = true;
      for (let i: i32 = 0; i < included.members.length; i++) {
        if (included.members[i].isIncluded) this.budget--;
        included.members[i].isIncluded = true;
        add(list, owner, included.members[i], report);
      }
    }
    if (this.budget < 0) report.add(tooManyIncluded(), this.tokens.at(this.path[0].nameToken));
  }

  /** Whether a spread's members have to be read at load. */
  mayHaveChanged(source: Declaration, list: MemberList, spread: Entry, report: Report): boolean {
    const change = source.isErased ? Change.None : this.changes.before(source, spread.first);
    for (let i: i32 = 0; change == Change.Removes && i < list.members.length; i++) {
      // At load, what describes a member that is gone would be an error.
      if (!list.members[i].hasTags && list.members[i].prose === null) continue;
      report.add(shrinkingSpread(source.name), this.rangeOf(spread));
      return false;
    }
    return change != Change.None;
  }

  /** The declaration of this file that has all the members of a group, if there is one. */
  sourceOf(owner: Declaration, entry: Entry): Declaration | null {
    const name = entry.end == entry.body + 1 ? nameAt(this.tokens, entry.body) : "";
    const isUnion = owner.kind == DeclarationKind.Union;
    const candidates = isUnion ? this.outline.aliases : this.outline.values;
    if (!candidates.has(name)) return null;
    const source = candidates.get(name) as Declaration;
    if (isUnion) return source;
    if (source.nameToken >= owner.nameToken || source.isAmbient) return null;
    if (owner.kind == DeclarationKind.Array) return source.kind == DeclarationKind.Array ? source : null;
    if (source.kind == DeclarationKind.Enum) {
      return source.otherBlock < 0 && !this.outline.namespaces.has(name) ? source : null;
    }
    return source.kind == DeclarationKind.Object && hasFixedNames(this.values.entriesOf(source))
      ? source
      : null;
  }
}

/** Whether a declaration's members are named after their values. */
function isLiteralList(declaration: Declaration): boolean {
  return declaration.kind == DeclarationKind.Union || declaration.kind == DeclarationKind.Array;
}

function hasFixedNames(entries: Entry[]): boolean {
  for (let i: i32 = 0; i < entries.length; i++) if (!entries[i].isPlain && !entries[i].isGroup) return false;
  return true;
}

/** In an object, what a spread of unknown members follows, it may also replace. */
function open(list: MemberList, owner: Declaration): void {
  list.isOpen = true;
  if (isLiteralList(owner)) return;
  for (let i: i32 = 0; i < list.members.length; i++) {
    if (list.members[i].value.isKnown) list.members[i].value = new Value(ValueKind.Computed);
  }
}

/** A name that comes again keeps its place. An object takes the later member, and a union the later one with tags. */
function add(list: MemberList, owner: Declaration, member: Member, report: Report): void {
  if (!list.indexes.has(member.name)) {
    list.indexes.set(member.name, list.members.length);
    list.members.push(member);
    return;
  }
  const index = list.indexes.get(member.name) as i32;
  const earlier = list.members[index];
  const areBothOwn = !earlier.isIncluded && !member.isIncluded;
  const clashes = isLiteralList(owner)
    ? !earlier.value.equals(member.value) || (areBothOwn && earlier.hasTags && member.hasTags)
    : areBothOwn;
  if (clashes) report.add(duplicateMember(member.name, report.lineOf(earlier.nameRange)), member.nameRange);
  else if (!isLiteralList(owner) || member.hasTags) list.members[index] = member;
}
