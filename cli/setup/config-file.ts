// A tool's config, as far as its text shows. It is parsed and never run.

import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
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

/** The name in `"name"` or `["name", options]`. */
export function entryName(node: Node | null): string | undefined {
  return stringOf(node?.type === "ArrayExpression" ? node.elements[0] : node);
}

/** The argument of `require()` or `import()`. */
function loadedBy(node: Node | null | undefined): Node | undefined {
  if (node?.type === "ImportExpression") return node.source;
  if (node?.type !== "CallExpression") return undefined;
  const { callee } = node;
  const isLoad = callee.type === "Import" || (callee.type === "Identifier" && callee.name === "require");
  return isLoad ? node.arguments[0] : undefined;
}

/** The nodes of a program, without the imports that can give the config nothing: unused ones, and side effects. */
function nodesInUse(program: Program): Node[] {
  const usesOutside = (declaration: Node, name: string): boolean => {
    let isUsed = false;
    walk(program, (node) => {
      isUsed ||= node.type === "Identifier" && node.name === name;
      return node !== declaration;
    });
    return isUsed;
  };
  const isIdle = (node: Node): boolean => {
    if (node.type === "ImportDeclaration")
      return (
        node.importKind === "type" || !node.specifiers.some(({ local }) => usesOutside(node, local.name))
      );
    if (node.type === "VariableDeclarator" && node.id.type === "Identifier")
      return !!loadedBy(node.init) && !usesOutside(node, node.id.name);
    return node.type === "ExpressionStatement" && !!loadedBy(node.expression);
  };
  const nodes: Node[] = [];
  walk(program, (node) => !isIdle(node) && nodes.push(node) > 0);
  return nodes;
}

export class ConfigFile {
  readonly isJson: boolean;
  /** Undefined if the file cannot be read or parsed. */
  readonly #nodes: Node[] | undefined;

  /** `field` is the config's key, if the file is a package.json. */
  constructor(
    readonly path: string,
    readonly field?: string,
  ) {
    this.isJson = !SCRIPT_PATH.test(basename(path));
    this.#nodes = attempt(() => {
      const text = readFileSync(path, "utf8").trim();
      const json = field ? JSON.stringify(JSON.parse(text)[field]) : text;
      // Babel and SWC allow comments in their JSON, so it is parsed as JavaScript.
      return nodesInUse(parseSyntax(this.isJson ? `(${json}\n)` : text, languageOf(path)).program);
    });
  }

  get isEsModule(): boolean {
    return this.#some(({ type }) => /^(?:Import|Export\w+)Declaration$/.test(type));
  }

  /** Whether a string, an import or a key matches. Comments do not count. */
  mentions(pattern: RegExp): boolean {
    return this.#some((node) =>
      pattern.test(
        (node.type === "TemplateElement" ? node.value.raw : (stringOf(node) ?? keyOf(node))) ?? "",
      ),
    );
  }

  /** The values of the properties that have this key, at any depth. */
  valuesOf(key: string): Node[] {
    return (this.#nodes ?? []).flatMap((node) =>
      node.type === "ObjectProperty" && keyOf(node) === key ? [node.value] : [],
    );
  }

  /** True only if the config does not name the plugin, and takes nothing from a module that might. */
  get lacksPlugin(): boolean {
    if (!this.#nodes || this.mentions(PLUGIN_NAME)) return false;
    const folder = dirname(this.path);
    return !this.#references().some((name) => name === undefined || mayAddPlugin(name, folder));
  }

  /** The modules that the config imports or extends. One whose name is computed is `undefined`. */
  #references(): (string | undefined)[] {
    const imported = this.#nodes!.flatMap((node) => ("source" in node ? node.source : loadedBy(node)) ?? []);
    const extended = REFERENCE_KEYS.flatMap((key) => this.valuesOf(key))
      .flatMap((value): (Node | null)[] => (value.type === "ArrayExpression" ? value.elements : [value]))
      .flatMap((entry) => entryName(entry) ?? [])
      // Babel reads `module:name` as the package `name`.
      .map((name) => name.replace(/^module:/, ""));
    return [...imported.map(stringOf), ...extended];
  }

  #some(test: (node: Node) => boolean): boolean {
    return !!this.#nodes?.some(test);
  }
}
