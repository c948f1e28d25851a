import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { decode } from "cborg";
import { plan } from "../../shared/core/plan.ts";
import { Source } from "../../shared/core/text/source.ts";
import { parseAndPlan } from "../../shared/host/parse.ts";
import { printInsertion } from "../../shared/host/print.ts";
import { execute } from "../support/execute.ts";
import { fixtures } from "../support/fixtures.ts";
import { swc } from "../support/hosts.ts";
import { require } from "../support/paths.ts";
import { callPlugin, encodeFile, moduleOf } from "../support/wasm-driver.ts";
import { checkHostPositions } from "./host-positions.ts";
import { mutatedFixture } from "./mutate.ts";
import { createRandom } from "./random.ts";

const { parseSync } = require("oxc-parser");

/** Turns a hang, in JavaScript or in Wasm, into a failure. */
const bounded = (work) => runInNewContext("work()", { work }, { timeout: 30_000 });

const messagesOf = ({ diagnostics }) => diagnostics.map(({ problem }) => problem.message);

/** Any text at all: the JavaScript and Wasm builds finish, and say the same. */
function checkCore(text) {
  const result = bounded(() => plan(Object.assign(new Source(), { text, fileName: "input.ts" })));
  for (const { range } of result.diagnostics)
    assert(0 <= range.start && range.start <= range.end && range.end <= text.length);
  const program = moduleOf([], Buffer.byteLength(text));
  const { messages, output } = bounded(() => callPlugin(program, encodeFile(text)));
  if (!/@enum[-_s]?h/i.test(text)) return;
  assert.equal(messages.length, result.diagnostics.length);
  messagesOf(result).forEach((message, i) =>
    assert(messages[i].includes(message), `${message}\n${messages[i]}`),
  );
  assert.equal(!output.equals(program), result.insertions.length + result.placeholders.length > 0);
}

function checkLaw(result) {
  result.models.forEach((model, i) => {
    if (model.readsAtLoad || model.options.only.length > 0) return;
    const constants = [{ ...result.insertions[i].constants.at(-1), name: "H", isExported: false }];
    const [code] = printInsertion({ imports: [], constants }, false);
    const { H } = execute(
      `${code.replace(/_(define[A-Za-z]+)\d*/, 'require("enumsmith/runtime").$1')} exports.H = H;`,
    );
    for (const value of [...H.values, H.all ?? []].flat())
      assert(H.is(value) && H.parse(H.format(value)) === value);
  });
}

/** Text that parses: every plain annotation of an enum has an effect, and the real SWC agrees. */
async function checkValid(fileName, text) {
  const { program, comments, plan: result } = parseAndPlan(fileName, text, {});
  const annotated = program.body.filter(
    (node) =>
      (node.declaration ?? node).type === "TSEnumDeclaration" &&
      comments.some(
        ({ type, value, end }) =>
          type === "CommentBlock" && value === "* @enumHelpers " && end === node.start - 1,
      ),
  );
  const hasError = result.diagnostics.some(({ problem }) => problem.isError);
  assert(hasError || result.models.length >= annotated.length, "an annotation did nothing");
  checkLaw(result);
  // SWC refuses some code that the other parser takes.
  if (!(await swc.compile(text, { fileName, plugin: false }).catch(() => false))) return;
  const { code, diagnostics } = await swc.compile(text, { fileName });
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    hasError ? messagesOf(result) : [],
  );
  const specs = result.models.filter(({ hasOpenSpread }) => !hasOpenSpread);
  if (!hasError) assert.equal(code.split("enumsmith: 1").length - 1, specs.length);
}

/** Each target draws an input from `random`, passes it to `note`, and throws if the plugin mishandles it. */
export const targets = {
  async declarations(random, note) {
    const { fileName, text } = mutatedFixture(random);
    note(text);
    checkCore(text);
    const lang = fileName.endsWith("js") ? "jsx" : fileName.split(".").at(-1);
    if (parseSync(fileName, text, { lang }).errors.length === 0) await checkValid(fileName, text);
  },

  "host positions": checkHostPositions,

  "statement lists"(random, note) {
    const { source, settings } = random.pick(fixtures);
    const size = Buffer.byteLength(source);
    const position = (offset) => Buffer.byteLength(source.slice(0, offset)) + 1;
    const spans = parseSync(settings.fileName, source).program.body.map(({ start, end }) => [
      position(start),
      position(end),
    ]);
    for (let edits = random.below(5); edits > 0; edits--) {
      const stray = () => random.pick([0, 1, size + 1, size + 2, 2 ** 32 - 2, random.below(size)]);
      const added = random.pick([
        [],
        [[0, 0]],
        [[stray(), stray()]],
        spans.slice(random.below(spans.length)).reverse(),
      ]);
      spans.splice(random.below(spans.length + 1), random.below(3), ...added);
    }
    note(JSON.stringify({ source, spans }));
    const { output } = bounded(() => callPlugin(moduleOf(spans, size), encodeFile(source)));
    const tags = Array.from({ length: 32 }, () => (inner) => (typeof inner === "function" ? inner() : inner));
    const [, items] = decode(output, { tags });
    // An empty statement decodes as its span. All but those that cover a helpers line or its import must remain, in order.
    const kept = items.filter((item) => typeof item[0] === "number");
    const lines = source.split(/declare const|@__PURE__/).length - 1;
    const importAt = source.indexOf("import { helpersFor");
    const imports = spans.filter(([start]) => importAt >= 0 && start === position(importAt)).length;
    assert(spans.length - kept.length <= lines + imports);
    let next = 0;
    for (const span of kept) {
      next = spans.findIndex((other, i) => i >= next && `${other}` === `${span}`) + 1;
      assert(next > 0);
    }
  },

  "encoded programs"(random, note) {
    const { source } = random.pick(fixtures);
    const parts = [
      moduleOf(
        [
          [1, 9],
          [0, 0],
          [10, 30],
        ],
        source.length,
      ),
      encodeFile(source),
    ];
    const damaged = random.pick(parts);
    for (let edits = 1 + random.below(3); edits > 0; edits--) {
      damaged[random.below(random.pick([40, damaged.length]))] = random.below(256);
    }
    note(JSON.stringify(parts.map((part) => part.toString("hex"))));
    assert(bounded(() => callPlugin(...parts)).output.length >= parts[0].length - 20);
  },
};

/** Runs one target on one seed. A failure says how to repeat it. */
export async function fuzzOnce(name, seed) {
  let input;
  try {
    await targets[name](createRandom(seed), (drawn) => (input = drawn));
  } catch (cause) {
    throw new Error(`"${name}" failed on seed ${seed}: ${cause.message}\nInput:\n${input}`, { cause });
  }
}
