import {
  invalidOption,
  repeatedOption,
  sentenceAsOptions,
  unknownOption,
} from "../diagnostics/catalogue/options.ts";
import { isDigit, isNameChar } from "../text/chars.ts";
import { join } from "../text/join.ts";
import { Lexer } from "../syntax/lexer.ts";
import { Pair } from "./key-value-pairs.ts";
import { Problem } from "../diagnostics/problem.ts";
import { Diagnostic, Fix, Report } from "../diagnostics/report.ts";
import { Range } from "../text/source.ts";
import { intendedWord } from "../text/typos.ts";
import { expressionEnd, literalText } from "../syntax/token-patterns.ts";
import { TokenKind } from "../syntax/tokens.ts";
import { FLAGS_HELPERS, PLAIN_HELPERS } from "../text/helper-names.ts";
import { Styles } from "../text/member-spellings.ts";
import { respell } from "../diagnostics/fixes.ts";
import { LABEL_STYLES, TEXT_STYLES } from "../text/name-styles.ts";

const ANNOTATION = "@enumHelpers";
export const PLUGIN_OPTIONS: string[] = ["text", "labels", "ignoreCase", "descriptions"];
export const ANNOTATION_OPTIONS: string[] = [
  "flags",
  "name",
  "text",
  "labels",
  "prefix",
  "ignoreCase",
  "descriptions",
  "only",
  "standalone",
  "stored",
];
const RESERVED_WORDS =
  " arguments await break case catch class const continue debugger default delete do else enum eval export extends" +
  " false finally for function if implements import in instanceof interface let new null package private protected" +
  " public return static super switch this throw true try typeof undefined var void while with yield" +
  " exports module require ";

export class Options extends Styles {
  /** "" for the default. */
  name: string = "";
  ignoreCase: boolean = false;
  descriptions: boolean = false;
  /** Empty for all the helpers. */
  only: string[] = [];
  standalone: boolean = false;
  /** The forms that `enumsmith lock` records. Empty if the declaration is not stored. */
  stored: string[] = [];
  /** Where the annotation gives each option that it gives. */
  places: Map<string, Range> = new Map<string, Range>();
  /** They are reported only if the annotation takes effect. */
  faults: Diagnostic[] = [];

  /** Takes in the options of one tag. */
  read(pairs: Pair[]): void {
    const faults: Diagnostic[] = [];
    for (let i: i32 = 0; i < pairs.length; i++) {
      const pair = pairs[i];
      const problem = applyPair(this, pair, ANNOTATION, ANNOTATION_OPTIONS);
      if (problem !== null) faults.push(new Diagnostic(problem, pair, fixOf(pair)));
      else if (this.places.has(pair.key)) faults.push(new Diagnostic(repeatedOption(pair.key), pair));
      else this.places.set(pair.key, pair);
    }
    const word = faults.length > 1 ? firstWordOfSentence(pairs) : null;
    if (word === null) {
      this.faults = this.faults.concat(faults);
    } else {
      const sentence = new Range(word.start, pairs[pairs.length - 1].end);
      this.faults.push(new Diagnostic(sentenceAsOptions(word.key), sentence));
      // The word "only" may be part of the sentence, and its list is checked later.
      this.only = [];
    }
  }

  get hasStyle(): boolean {
    return this.text != "" || this.labels != "name";
  }

  helpersNameOf(enumName: string): string {
    return this.name.length > 0 ? this.name : enumName + "Helpers";
  }

  /** Takes one of the plugin's options from the project's defaults, unless the annotation gives it. */
  inherit(defaults: Options, key: string): void {
    if (this.places.has(key)) return;
    if (key == "text") this.text = defaults.text;
    else if (key == "labels") this.labels = defaults.labels;
    else if (key == "ignoreCase") this.ignoreCase = defaults.ignoreCase;
    else this.descriptions = defaults.descriptions;
  }

  /** One of the plugin's options, as an annotation would give it. */
  spell(key: string): string {
    return key == "text" ? `text=${this.text}` : key == "labels" ? `labels=${this.labels}` : key;
  }
}

/** Outside ASCII this lets letters through, and keeps out the blocks of punctuation, symbols and emoji. */
function isBindingName(name: string): boolean {
  for (let i: i32 = 0; i < name.length; i++) {
    const code = name.charCodeAt(i);
    const isSymbol =
      (code >= 0x80 && code < 0xc0) ||
      code == 0xd7 ||
      code == 0xf7 ||
      (code >= 0x2000 && code < 0x3040) ||
      code > 0xd7a3;
    if (isSymbol || !isNameChar(code)) return false;
  }
  return name.length > 0 && !isDigit(name.charCodeAt(0)) && !RESERVED_WORDS.includes(` ${name} `);
}

/** The option that someone who wrote an unknown word may have meant: `flags` for `flag`, `text=kebab` for `kebab`. */
function intendedOption(pair: Pair, known: string[]): string {
  const key = intendedWord(pair.key, known);
  if (key.length > 0 || pair.hasValue) return key;
  const text = intendedWord(pair.key, TEXT_STYLES);
  if (text.length > 0) return "text=" + text;
  const labels = intendedWord(pair.key, LABEL_STYLES);
  return labels.length > 0 ? "labels=" + labels : "";
}

/** The first of several words that resemble no option. They are a sentence, and get one error together. */
function firstWordOfSentence(pairs: Pair[]): Pair | null {
  let first: Pair | null = null;
  for (let i: i32 = 0; i < pairs.length; i++) {
    if (pairs[i].hasValue || intendedOption(pairs[i], ANNOTATION_OPTIONS).length > 0) continue;
    if (first !== null) return first;
    first = pairs[i];
  }
  return null;
}

function addCommaSeparated(list: string[], text: string): void {
  const items = text.split(",");
  for (let i: i32 = 0; i < items.length; i++) if (!list.includes(items[i])) list.push(items[i]);
}

function applyPair(options: Options, pair: Pair, owner: string, known: string[]): Problem | null {
  const key = pair.key;
  const value = pair.value;
  if (!known.includes(key)) return unknownOption(owner, key, known, intendedOption(pair, known));
  if (key == "name") {
    if (!isBindingName(value))
      return invalidOption(owner, key, value, "an identifier that is not a reserved word");
    options.name = value;
  } else if (key == "prefix") {
    if (value.length == 0 || pair.isMalformed)
      return invalidOption(owner, key, value, "the text that the names start with, as in prefix=JOB_");
    options.prefix = value;
  } else if (key == "only") {
    addCommaSeparated(options.only, value);
  } else if (key == "stored") {
    const isOn = !pair.hasValue || value == "true";
    if (value != "false") addCommaSeparated(options.stored, isOn ? "value,text" : value);
  } else if (key == "text" || key == "labels") {
    const styles = key == "text" ? TEXT_STYLES : LABEL_STYLES;
    if (!styles.includes(value)) return invalidOption(owner, key, value, "one of " + join(styles, ", "));
    if (key == "text") options.text = value;
    else options.labels = value;
  } else {
    const isOn = !pair.hasValue || value == "true";
    if (!isOn && value != "false") return invalidOption(owner, key, value, "true or false");
    if (key == "flags") options.flags = isOn;
    else if (key == "ignoreCase") options.ignoreCase = isOn;
    else if (key == "standalone") options.standalone = isOn;
    else options.descriptions = isOn;
  }
  return null;
}

/** The project's defaults. They have no place in the file, so their faults are shown `at` an annotation. */
export function readPluginOptions(json: string, at: Range, report: Report): Options {
  const tokens = new Lexer(json, [], []).run();
  const options = new Options();
  for (let index: i32 = 1; tokens.kindAt(index) == TokenKind.String;) {
    const end = expressionEnd(tokens, index + 2);
    const range = tokens.span(index + 2, end);
    const key = literalText(tokens, index);
    const value = literalText(tokens, index + 2);
    const pair = new Pair(at.start, at.end);
    pair.key = key === null ? "" : key;
    pair.value = value === null ? json.substring(range.start, range.end) : value;
    pair.hasValue = true;
    const problem = applyPair(options, pair, "the plugin", PLUGIN_OPTIONS);
    if (problem !== null) report.add(problem, at);
    index = end + 1;
  }
  return options;
}

function checkOnly(options: Options, report: Report): void {
  const known = options.flags ? PLAIN_HELPERS.concat(FLAGS_HELPERS) : PLAIN_HELPERS;
  for (let i: i32 = 0; i < options.only.length; i++) {
    if (known.includes(options.only[i])) continue;
    const expected = `some of ${join(known, ", ")}, separated by commas without spaces`;
    report.add(
      invalidOption(ANNOTATION, "only", options.only[i], expected),
      options.places.get("only") as Range,
    );
    return;
  }
}

/** Reports the faults of one declaration's options, once all its tags are read. */
export function checkOptions(options: Options, report: Report): void {
  for (let i: i32 = 0; i < options.faults.length; i++) {
    const fault = options.faults[i];
    report.add(fault.problem, fault.range, fault.fix);
  }
  checkOnly(options, report);
}

/** Mends a misspelt option or style. */
function fixOf(pair: Pair): Fix | null {
  const keyEnd = pair.start + pair.key.length;
  if (!ANNOTATION_OPTIONS.includes(pair.key)) {
    const option = intendedOption(pair, ANNOTATION_OPTIONS);
    return option.length > 0 ? respell(new Range(pair.start, keyEnd), option) : null;
  }
  if (pair.key != "text" && pair.key != "labels") return null;
  const style = intendedWord(pair.value, pair.key == "text" ? TEXT_STYLES : LABEL_STYLES);
  return style.length > 0 ? respell(new Range(keyEnd + 1, pair.end), style) : null;
}

/** Whether a text is empty or could be a list of options, unlike the rest of a sentence. */
export function looksLikeOptions(pairs: Pair[]): boolean {
  for (let i: i32 = 0; i < pairs.length; i++) {
    if (pairs[i].hasValue) continue;
    // Alone, these two are more likely words than options that lack their values.
    const key = intendedWord(pairs[i].key, ANNOTATION_OPTIONS);
    if (key.length == 0 || key == "only" || key == "prefix") return false;
  }
  return true;
}
