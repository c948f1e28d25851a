// A tool's config, as far as its text shows. It is parsed and never run.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Node, Program } from "@babel/types";
import { SCRIPT_PATH } from "../../shared/host/file-names.ts";
import { attempt } from "../../shared/host/files.ts";
import { languageOf, parseSyntax } from "../../shared/host/parse.ts";
import { walk } from "../../shared/host/walk.ts";
import { mayAddPlugin } from "./packages.ts";

/** The name or path of any of the plugins. */
export const PLUGIN_NAME =
  /enumsmith(?:[\\/](?:vite|rollup|esbuild|webpack|loader|transform|register|\w+-plugin)\b|\.wasm)/;

/** Options whose strings name other configs. */
const REFERENCE_KEYS = ["extends", "preset", "presets", "configFile"];

export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  const isPlainTemplate = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0].value.cooked ?? undefined) : undefined;
}

export function keyOf(node: Node): string | undefined {
  if (node.type !== "ObjectProperty" || node.computed) return undefined;
  return node.key.type === "Identifier" ? node.key.name : stringOf(node.key);
}

/** The argument of `require()` or `import()`. */
function loadedBy(node: Node | null | undefined): Node | undefined {
  if (node?.type === "ImportExpression") return node.source;
  if (node?.type !== "CallExpression") return undefined;
  const { callee } = node;
  const isLoad = callee.type === "Import" || (callee.type === "Identifier" && callee.name === "require");
  return isLoad ? node.arguments[0] : undefined;
}

/** The module that a statement or declarator loads, and the names that it gives to it. */
function importOf(node: Node): { module?: string; names: string[] } | undefined {
  if (node.type === "ImportDeclaration") {
    const specifiers = node.importKind === "type" ? [] : node.specifiers;
    return { module: node.source.value, names: specifiers.map(({ local }) => local.name) };
  }
  if (node.type === "VariableDeclarator" && node.id.type === "Identifier" && loadedBy(node.init))
    return { module: stringOf(loadedBy(node.init)), names: [node.id.name] };
  return node.type === "ExpressionStatement" && loadedBy(node.expression) ? { names: [] } : undefined;
}

interface Contents {
  /** Without the imports that give the config nothing: unused ones, types and side effects. */
  nodes: Node[];
  /** The local name of each module that is imported and never used. */
  unusedImports: Map<string | undefined, string>;
}

function contentsOf(program: Program): Contents {
  const usedNames = new Set<string>();
  const listedNames = new Set<string>();
  walk(program, (node, parent) => {
    if (node.type === "Identifier")
      (parent?.type === "ArrayExpression" ? listedNames : usedNames).add(node.name);
    return !importOf(node);
  });
  const contents: Contents = { nodes: [], unusedImports: new Map() };
  walk(program, (node) => {
    const imported = importOf(node);
    // Vite silently ignores a plugin that is listed and not called.
    const mustBeCalled = imported?.module === "enumsmith/vite";
    const isUsed = (name: string): boolean => usedNames.has(name) || (listedNames.has(name) && !mustBeCalled);
    const isInUse = !imported || imported.names.some(isUsed);
    if (isInUse) contents.nodes.push(node);
    else if (imported.names.length > 0) contents.unusedImports.set(imported.module, imported.names[0]);
    return isInUse;
  });
  return contents;
}

export class ConfigFile {
  readonly isJson: boolean;
  readonly unusedImports: Contents["unusedImports"];
  /** There are none if the file cannot be read or parsed. */
  readonly #nodes: Node[];

  /** `field` is the config's key, if the file is a package.json. */
  constructor(
    readonly path: string,
    readonly field?: string,
  ) {
    this.isJson = !SCRIPT_PATH.test(path);
    const contents = attempt(() => {
      const text = readFileSync(path, "utf8").trim();
      const json = field ? JSON.stringify(JSON.parse(text)[field]) : text;
      // Babel and SWC allow comments in their JSON, so it is parsed as JavaScript.
      return contentsOf(parseSyntax(this.isJson ? `(${json}\n)` : text, languageOf(path)).program);
    });
    this.#nodes = contents?.nodes ?? [];
    this.unusedImports = contents?.unusedImports ?? new Map();
  }

  get isEsModule(): boolean {
    return this.#nodes.some(({ type }) => /^(?:Import|Export\w+)Declaration$/.test(type));
  }

  /** Whether a string, an import or a key matches. Comments do not count. */
  mentions(pattern: RegExp): boolean {
    return this.#nodes.some((node) => {
      const text = node.type === "TemplateElement" ? node.value.raw : (stringOf(node) ?? keyOf(node));
      return text !== undefined && pattern.test(text);
    });
  }

  usesName(pattern: RegExp): boolean {
    return this.#nodes.some((node) => node.type === "Identifier" && pattern.test(node.name));
  }

  /** The values of the properties that have this key, at any depth, in source order. */
  valuesOf(key: string): Node[] {
    return this.#nodes
      .flatMap((node) => (node.type === "ObjectProperty" && keyOf(node) === key ? [node.value] : []))
      .sort((a, b) => a.start! - b.start!);
  }

  /** True only if the config does not name the plugin, and takes nothing from a module that might. */
  get lacksPlugin(): boolean {
    if (this.#nodes.length === 0 || this.mentions(PLUGIN_NAME)) return false;
    const folder = dirname(this.path);
    return !this.#references().some((name) => name === undefined || mayAddPlugin(name, folder));
  }

  /** The modules that the config imports or extends. One whose name is computed is `undefined`. */
  #references(): (string | undefined)[] {
    const imported = this.#nodes.flatMap((node) => ("source" in node ? node.source : loadedBy(node)) ?? []);
    const extended = REFERENCE_KEYS.flatMap((key) => this.valuesOf(key))
      .flatMap((value): (Node | null)[] => (value.type === "ArrayExpression" ? value.elements : [value]))
      .map((entry) => (entry?.type === "ArrayExpression" ? entry.elements[0] : entry))
      // The name may be the last argument of a call, as in `join(__dirname, "base.js")`.
      .flatMap((entry) => stringOf(entry?.type === "CallExpression" ? entry.arguments.at(-1) : entry) ?? [])
      // Babel reads `module:name` as the package `name`.
      .map((name) => name.replace(/^module:/, ""));
    return [...imported.map(stringOf), ...extended];
  }
}
