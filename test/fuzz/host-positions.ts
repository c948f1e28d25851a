import assert from "node:assert/strict";
import { plan } from "../../shared/core/plan.ts";
import { Range, Source } from "../../shared/core/text/source.ts";
import { parseAndPlan } from "../../shared/host/parse.ts";
import { printInsertion } from "../../shared/host/print.ts";
import { fixtures } from "../support/fixtures.ts";

/** Code that misleads a lexer which has lost the host's word on it. */
const TRAPS = [
  "const view1 = () => <p>a &lt; image/* {1}</p>;",
  "const view2 = <p>image/*</p>;",
  "function view3(x) { return <a href='//{' title=\"\\\">it's `{x.map((y) => <b key={y}>)</b>)}</a> }",
  'function quoted(x) { if (x) /`/.test(x); return /[/*"]/.test(x) }',
  "const ratio = (a, b) => a++ / b / 2 / `${a / 2}/*`.length;",
  "const same = <T,>(x: T): T => x, typed: <T>(x: T) => T = same;",
];

const working = fixtures.filter(({ check, settings }) => check && /\.tsx?$/.test(settings.fileName));

function damage(ranges, random) {
  const by = random.pick([-9, -2, -1, 1, 2, 3, 7, 40]);
  const from = random.below(ranges.length);
  const shift = ({ start, end }) => new Range(start + by, end + by);
  const drop = () => new Range(-1, -1);
  return random.pick([
    () => ranges,
    () => ranges.map(drop),
    () => ranges.map(shift),
    () => ranges.map((range, i) => (i === from ? drop() : range)),
    () => ranges.map((range, i) => (i === from ? shift(range) : range)),
    () => ranges.map((range, i) => (i >= from ? shift(range) : range)),
    () => ranges.map((range) => (random.below(2) ? range : drop())),
  ])();
}

const generatedBy = ({ insertions }) => insertions.map((insertion) => printInsertion(insertion, false));

/** With ranges dropped and shifted, the core makes the same helpers in a safe place, or says that it cannot. */
export function checkHostPositions(random, note) {
  const fixture = random.pick(working);
  const text = `${random.pick(TRAPS)}\n${fixture.source.replaceAll("<const>", "")}\n;${random.pick(TRAPS).replace(/(const|function) /, "$1 last")}\n`;
  const { source, plan: right } = parseAndPlan("input.tsx", text, fixture.settings.options);
  if (right.models.length === 0) return;
  const statements = damage(source.statements, random);
  const literals = damage(source.literals, random);
  note(JSON.stringify({ text, statements, literals }));
  const result = plan(Object.assign(new Source(), source, { statements, literals }));

  const errors = result.diagnostics.filter(({ problem }) => problem.isError);
  if (errors.length > 0) {
    assert.deepEqual(new Set(errors.map(({ problem }) => problem.code)), new Set(["unsupported-host"]));
    assert.notDeepEqual(statements, source.statements, "the literals are never needed");
    return;
  }
  assert.deepEqual(generatedBy(result), generatedBy(right));
  result.insertions.forEach(({ index }, i) => {
    const rightIndex = right.insertions[i].index;
    assert(right.models[i].readsAtLoad ? index === rightIndex : index <= rightIndex, "misplaced helpers");
  });
  const keptLines = right.removals.filter((index) => statements[index].start >= 0);
  assert.deepEqual(result.removals, keptLines);
}
