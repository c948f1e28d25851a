import type { Comment, Statement } from "@babel/types";
import type { Range } from "../../core/text/source.ts";
import { Script } from "../../host/editing/script.ts";
import { isComponent } from "../../host/file-names.ts";
import { moduleTypeOf } from "../../host/module-type.ts";
import { isTypeScript, languageOf, parseSyntax } from "../../host/parse.ts";
import type { Language, ParsedFile, Syntax } from "../../host/parse.ts";
import { planScripts } from "../../host/plan-scripts.ts";
import { scriptBlocks } from "../../host/script-blocks.ts";
import type { ScriptBlock } from "../../host/script-blocks.ts";
import { chainOf, contains, linkParents } from "./nodes.ts";
import type { Node } from "./nodes.ts";
import { isReference, scopeDeclaredBy } from "./scopes.ts";

interface Tree extends Syntax {
  language: Language;
  block?: ScriptBlock;
}

interface Binding {
  node: Node;
  scope: Node;
}

/** Where a file has one name. Its maps are by scope, with `undefined` for the top level, which scripts share. */
interface Occurrences {
  bindings: Map<Node | undefined, Binding>;
  references: Node[];
  uses: Map<Node | undefined, Node[]>;
}

/** The innermost scope around a node that declares the name. */
function scopeAt({ bindings }: Occurrences, at: Node): Node | undefined {
  return chainOf(at).find((node) => bindings.has(node));
}

export function planFile(path: string, text: string, options: object): ParsedFile[] {
  return planScripts(path, text, options, {
    isCommonJs: moduleTypeOf(path) === "commonjs",
    checksOnly: true,
  });
}

function parseTrees(path: string, text: string): Tree[] {
  if (!isComponent(path)) return [{ ...parseSyntax(text, languageOf(path)), language: languageOf(path) }];
  // Astro's client scripts see nothing of its frontmatter, and count as markup here.
  const blocks = scriptBlocks(path, text).filter(({ scope }, _, [first]) => scope === first.scope);
  return blocks.map((block) => ({
    ...parseSyntax(block.text, block.language),
    language: block.language,
    block,
  }));
}

/** A parsed file, whose nodes know their parents and whose names can be looked up. A component's scripts share a scope. */
export class ParsedModule {
  readonly trees: Tree[];
  readonly statements: Statement[];
  readonly comments: Comment[];
  readonly #nodes = new Map<string, Node[]>();
  readonly #occurrences = new Map<string, Occurrences>();
  #planned: ParsedFile[] | undefined;
  #scripts: Script[] | undefined;

  /** Throws the parser's error. `expressions` are those of a component's markup that are to be read too. */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly options: object,
    readonly expressions: Range[] = [],
  ) {
    this.trees = parseTrees(path, text);
    this.statements = this.trees.flatMap(({ program }) => program.body);
    const inMarkup = expressions.map(({ start, end }) =>
      parseSyntax(`${"(".padStart(start)}${text.slice(start, end)})`, this.trees[0].language),
    );
    this.comments = [...this.trees, ...inMarkup].flatMap(({ comments }) => comments);
    for (const { program } of [...this.trees, ...inMarkup]) linkParents(program, (node) => this.#note(node));
  }

  get isTypeScript(): boolean {
    return this.trees.some(({ language }) => isTypeScript(language));
  }

  /** Such as `use client`. */
  get directives(): string[] {
    return this.trees.flatMap(({ program }) => program.directives.map(({ value }) => value.value));
  }

  /** What the core makes of the file. Its nodes are other objects, with the same offsets. */
  get planned(): ParsedFile[] {
    return (this.#planned ??= planFile(this.path, this.text, this.options));
  }

  /** The script that holds an offset, or else the first, for its style. */
  scriptAt(offset: number): Script {
    this.#scripts ??= this.planned.map((file) => new Script(file, this.text));
    const holder = this.#scripts.find(({ start, text }) => start <= offset && offset < text.length);
    return holder ?? this.#scripts[0];
  }

  textOf(node: Node): string {
    return this.text.slice(node.start!, node.end!);
  }

  /** The text without white space, for comparing. */
  compact(node: Node): string {
    return this.textOf(node).replace(/\s/g, "");
  }

  commentsIn(node: Node): Comment[] {
    return this.comments.filter((comment) => contains(node, comment));
  }

  /** Whether a variable or a type has this name anywhere in the file. */
  has(name: string): boolean {
    const { bindings, references } = this.#lookUp(name);
    return bindings.size + references.length > 0;
  }

  /** Every reference of this spelling, whatever it stands for. `this` counts as a name. */
  mentionsOf(name: string): Node[] {
    return this.#lookUp(name).references;
  }

  /** The innermost declaration of a name, as seen from a node. */
  bindingAt(name: string, at: Node): Binding | undefined {
    const found = this.#lookUp(name);
    return found.bindings.get(scopeAt(found, at));
  }

  /** The type that a variable is declared with, without white space and after any `?`. Empty for anything else. */
  typeOf(node: Node): string {
    const id = node.type === "Identifier" ? this.bindingAt(node.name, node)?.node : undefined;
    return id?.type === "Identifier" ? this.compact(id).slice(id.name.length).replace(":", "") : "";
  }

  isHidden(name: string, at: Node): boolean {
    return !!scopeAt(this.#lookUp(name), at);
  }

  /** The references to the top-level declaration of a name. */
  referencesTo(name: string): Node[] {
    return this.#lookUp(name).uses.get(undefined) ?? [];
  }

  /** The references to what this identifier declares. */
  usesOf(id: Node & { name: string }): Node[] {
    return this.usesAt(id.name, id);
  }

  /** The references to what a name stands for, as seen from a node. */
  usesAt(name: string, at: Node): Node[] {
    const found = this.#lookUp(name);
    return found.uses.get(scopeAt(found, at)) ?? [];
  }

  /** Whether a component's markup, which is not parsed, has the word. */
  isInMarkup(name: string): boolean {
    if (!isComponent(this.path)) return false;
    const parsed = [...this.trees.map(({ block }) => block!), ...this.expressions];
    return [...this.text.matchAll(wordPattern(name))].some(
      ({ index }) => !parsed.some(({ start, end }) => start <= index && index < end),
    );
  }

  #note(node: Node): void {
    const isNamed =
      node.type === "Identifier" || node.type === "JSXIdentifier" || node.type === "TSTypeParameter";
    if (!isNamed && node.type !== "ThisExpression") return;
    const name = isNamed ? node.name : "this";
    const nodes = this.#nodes.get(name);
    if (nodes) nodes.push(node);
    else this.#nodes.set(name, [node]);
  }

  /** Most names are never asked for, so they are sorted out only now. */
  #lookUp(name: string): Occurrences {
    let found = this.#occurrences.get(name);
    if (found) return found;
    found = { bindings: new Map(), references: [], uses: new Map() };
    for (const node of (this.#nodes.get(name) ?? []).sort((a, b) => a.start! - b.start!)) {
      const scope = scopeDeclaredBy(node);
      const key = scope?.type === "Program" ? undefined : scope;
      if (!scope && isReference(node)) found.references.push(node);
      if (scope && !found.bindings.has(key)) found.bindings.set(key, { node, scope });
    }
    for (const node of found.references) {
      const scope = scopeAt(found, node);
      if (!found.uses.has(scope)) found.uses.set(scope, []);
      found.uses.get(scope)!.push(node);
    }
    this.#occurrences.set(name, found);
    return found;
  }
}

export function wordPattern(name: string): RegExp {
  return new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`, "g");
}
