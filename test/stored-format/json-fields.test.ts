// JSON that the releases wrote with `jsonFields`, and that users may have stored. An entry is never edited.

import { codec, helpersFor, jsonFields } from "enumsmith";
import { expect, test } from "vitest";

const Column = { Status: 10, Total: 11 } as const;
const Status = { Open: 0, Done: 1 } as const;
const { reviver } = jsonFields({
  filters: codec(helpersFor(Column, { text: "lower" })),
  status: codec(helpersFor(Status)),
});

test("a record's value that was converted under a field's name is read by the reviver without `this`", () => {
  const written = '{"status":"Open","filters":{"status":"Done","total":5}}';
  expect(JSON.parse(written, (key, value) => reviver(key, value))).toEqual({
    status: Status.Open,
    filters: { [Column.Status]: Status.Done, [Column.Total]: 5 },
  });
});
