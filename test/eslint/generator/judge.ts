// Takes the rule's advice on each case, and has TypeScript and the running code judge it.

import { inspect } from "node:util";
import ts from "typescript";
import { execute } from "../../support/execute.ts";
import { adapters, swc } from "../../support/hosts.ts";
import { typeErrors } from "../../support/type-errors.ts";
import { fix, lint, STRICT, suggested } from "../support.ts";
import { MODULES } from "./cases.ts";
import { INHERITED } from "./uses.ts";

const THROWS = "throws";
/** A message whose only caveat is of this kind claims that the program does the same. */
const ABOUT_TYPES =
  /(?<!bad input\. )Note that (it narrows|(its|their list has a narrower) type|the directive|\w+ is then unused)/;

/** The adapters take turns. A standalone line gets no plugin. */
async function compile(source, turn) {
  const plugin = /@enumHelpers(?! standalone)/.test(source);
  const { code, diagnostics } = await (plugin ? adapters[turn % adapters.length] : swc).compile(source, {
    plugin,
  });
  if (code === undefined) throw new Error(`${diagnostics[0].message}\n${source}`);
  return code;
}

/** What `run` gives for each input. The modules are loaded anew, since a case may change them. */
async function resultsOf(source, inputs, compiled, turn) {
  const load = (code) =>
    execute(code, new Proxy({}, { get: (_, name) => (name in compiled ? load(compiled[name]) : undefined) }));
  const code = await compile(source, turn);
  const attempt = async (input) => {
    try {
      const result = await exports.run(input);
      return typeof result === "function" && !result.name ? inspect(result()) : inspect(result);
    } catch {
      return THROWS;
    }
  };
  const exports = load(code);
  const results = [];
  for (const input of inputs) results.push(await attempt(input));
  return results;
}

/** The texts that `--fix` and each first suggestion give, with what the rule claims for them. */
function adviceOn(path, source, config) {
  const messages = lint(path, source, config);
  if (messages.some(({ ruleId }) => ruleId !== "enumsmith/prefer-helpers"))
    throw new Error(`${inspect(messages)}\n${source}`);
  const fixed = messages.some((message) => message.fix)
    ? [{ text: fix(path, source, config).output, isFix: true }]
    : [];
  const suggestions = messages
    .filter(({ suggestions }) => suggestions?.length)
    .map((message) => ({ text: suggested(source, message)[0], message: message.message }));
  return [...fixed, ...suggestions].map((advice) => ({
    ...advice,
    claimsSame: advice.isFix || !/Note that|which gives undefined/.test(advice.message),
  }));
}

/** Whether the advice has to give the old result for this input. */
function keepsResult({ claimsSame, message }, { use, declaration }, input) {
  if (claimsSame || ABOUT_TYPES.test(message)) return true;
  if (message.includes("inherited keys")) return !INHERITED.includes(input);
  return !!use.isCast && declaration.values.some((value) => Object.is(value, input));
}

function faultsInResults(advice, example, before, after) {
  return example.inputs.flatMap((input, i) => {
    const isStricter = example.surrounding.rejects && !keepsResult(advice, example, input);
    const isWrong = keepsResult(advice, example, input) || (after[i] === THROWS && !isStricter);
    return isWrong && after[i] !== before[i]
      ? `for ${inspect(input)} it gives ${after[i]}, and gave ${before[i]}`
      : [];
  });
}

/** `project` is a folder with `MODULES`. Gives the faults, and how much was tried. */
export async function judge(project, cases, config = {}) {
  const compiled = Object.create(null);
  for (const [i, [name, text]] of Object.entries(MODULES).entries())
    compiled[`./${name.slice(0, -".ts".length)}`] = await compile(text, i);

  const faults = [];
  const counts = { cases: cases.length, fixes: 0, suggestions: 0, typeChecked: 0 };
  const files = {};
  const toCheck = [];
  for (const [i, example] of cases.entries()) {
    const { declaration, use, surrounding, inputs, source } = example;
    const path = project.path(`case-${i}.ts`);
    const blame = (problem, { text = "" } = {}) => faults.push(`${problem}\n${source}\n--- became\n${text}`);
    const all = adviceOn(path, source, config);
    if (declaration.isPlain && use.isGuard && surrounding.isLast && !all.some(({ isFix }) => isFix))
      blame("the guard is not fixed");
    const before = all.length > 0 && (await resultsOf(source, inputs, compiled, i));
    for (const [j, advice] of all.entries()) {
      counts[advice.isFix ? "fixes" : "suggestions"]++;
      const after = await resultsOf(advice.text, inputs, compiled, i);
      for (const problem of faultsInResults(advice, example, before, after).slice(0, 1))
        blame(problem, advice);
      if (!advice.claimsSame) continue;
      const changed = project.path(`case-${i}-${j}.ts`);
      Object.assign(files, { [path]: source, [changed]: advice.text });
      toCheck.push({ path, changed, blame: (problem) => blame(problem, advice) });
    }
  }

  const errors = typeErrors(files, { ...STRICT, moduleDetection: ts.ModuleDetectionKind.Force });
  for (const { path, changed, blame } of toCheck) {
    if (errors[path].length === 0) counts.typeChecked++;
    if (errors[changed].length > errors[path].length)
      blame(`a new type error: ${errors[changed].join("\n")}`);
  }
  return { faults, ...counts };
}
