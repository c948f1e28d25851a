// A user who does what the hints of `enumsmith types` say, and knows nothing else.

import { parse, parseExpression } from "@babel/parser";
import MagicString from "magic-string";
import { walk } from "../../shared/host/walk.ts";

const keyOf = ({ key }) => key?.name ?? key?.value;

function firstObject(root) {
  const objects = [];
  walk(root, (node) => {
    if (node.type === "ObjectExpression") objects.push(node);
    return true;
  });
  return objects.sort((a, b) => a.start - b.start)[0];
}

/** Adds the properties to the config object. Where it has one already, lists and objects are merged. */
function merge(text, properties, isJson) {
  const source = `{${properties}}`;
  const output = new MagicString(text);
  const prepend = (target, node) => {
    const isEmpty = (target.properties ?? target.elements).length === 0;
    output.appendLeft(target.start + 1, source.slice(node.start, node.end) + (isEmpty && isJson ? "" : ","));
  };
  const mergeInto = (target, addition) => {
    if (target.type === "ArrayExpression") return addition.elements.forEach((node) => prepend(target, node));
    for (const property of addition.properties) {
      const existing = target.properties.find((other) => keyOf(other) === keyOf(property));
      if (existing) mergeInto(existing.value, property.value);
      else prepend(target, property);
    }
  };
  const tree = isJson
    ? parseExpression(text)
    : parse(text, { sourceType: "module", plugins: ["typescript"] });
  mergeInto(firstObject(tree), parseExpression(source));
  return output.toString();
}

/** Each hint in a command's output: the file that it names first, and its instructions with their lines. */
export function hintsIn(output) {
  return output
    .split(/^hint: /m)
    .slice(1)
    .map((text) => ({
      file: text.split(" ")[0],
      steps: [...text.matchAll(/^(.*):\n\n((?: {2}.*\n|\n)+)/gm)].map(([, instruction, lines]) => ({
        instruction,
        lines: lines.replace(/^ {2}/gm, "").trim(),
      })),
    }));
}

function follow(project, file, { instruction, lines }) {
  const [, newFile] = /^Create (\S+)$/.exec(instruction) ?? [];
  if (newFile) return project.write({ [newFile]: lines });
  const text = project.read(file);
  if (instruction === "Add this line at the top") return project.write({ [file]: `${lines}\n${text}` });
  if (instruction === "Merge this into the config object, without repeating a key that it already has")
    return project.write({ [file]: merge(text, lines, !/\.[cm]?[jt]s$/.test(file)) });
  if (instruction.endsWith("change that setting to"))
    return project.edit(file, new RegExp(`${lines.split(":")[0]}: \\w+`).exec(text)[0], lines);
  // The other way out of that hint is an edit of the declaration, which is the caller's choice.
  if (!instruction.startsWith("Write it as an object"))
    throw new Error(`Unknown instruction: ${instruction}`);
}

/** Runs `enumsmith types`, edits the configs as it says, and returns the first word of each hint. */
export async function followHints(project) {
  const hints = hintsIn(await project.run("enumsmith types"));
  for (const { file, steps } of hints) for (const step of steps) follow(project, file, step);
  return hints.map(({ file }) => file);
}
