import fc from "fast-check";

export const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const refuse = () => {
  throw new RangeError("touched");
};

function revokedProxy() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** Reading a property of these throws. */
export const UNREADABLE = [revokedProxy(), new Proxy({}, { get: refuse })];

/** Neither strings nor numbers, though many convert to one. */
export const OTHER_TYPES = [
  ...[undefined, null, true, false, 0n, 1n, Symbol("1"), [], [1], ["a"], {}, () => 1, new Date(1)],
  ...[new Number(1), new String("a"), Object.create(null), { valueOf: () => 1, toString: () => "a" }],
  { valueOf: refuse, toString: refuse },
  { length: 1, charCodeAt: () => 97 },
  ...UNREADABLE,
];

export const ODD_INPUTS = [
  ...[
    -0,
    0,
    1,
    1.5,
    NaN,
    Infinity,
    -Infinity,
    2 ** 53,
    "1",
    "",
    "NaN",
    "undefined",
    "length",
    "__proto__",
    "toString",
  ],
  ...OTHER_TYPES,
];

/** The value itself, and others that a sloppy check would take for it. */
export function nearMisses(value) {
  if (typeof value === "number")
    return [value, value - 1, value + 1, value + 0.5, -value, value + 2 ** 32, value - 2 ** 32, `${value}`];
  const changed = (i, by) =>
    value.slice(0, i) + String.fromCharCode(value.charCodeAt(i) ^ by) + value.slice(i + 1);
  return [
    ...[
      value,
      value.split("").join(""),
      `${value} `,
      ` ${value}`,
      `${value}\0`,
      value + value,
      Number(value),
    ],
    ...[value.slice(1), value.slice(0, -1), value.toUpperCase(), value.toLowerCase()],
    ...range(value.length, (i) => [changed(i, 1), changed(i, 256)]).flat(),
  ];
}

export const literal = (value) =>
  typeof value === "string" ? JSON.stringify(value) : Object.is(value, -0) ? "-0" : `${value}`;

const distinct = (value) =>
  fc.oneof(
    {
      weight: 3,
      arbitrary: fc.uniqueArray(value, { minLength: 1, maxLength: 16, comparator: "SameValueZero" }),
    },
    fc.uniqueArray(value, { minLength: 17, maxLength: 40, comparator: "SameValueZero" }),
  );
const word = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength, size: "max" });
const phrase = fc
  .array(fc.constantFrom("order", "paid", "item", "a", "__proto__", "état", "😀"), {
    minLength: 1,
    maxLength: 4,
  })
  .map((words) => words.join("_"));

/** The distinct values of an enum, of every kind that gets its own shape. */
export const valueLists = fc.oneof(
  distinct(word("abAB", 8)),
  distinct(word("az_é\uffff", 4).map((end) => `a_prefix_that_is_longer_than_a_probe_reaches_${end}`)),
  distinct(phrase),
  distinct(fc.integer({ min: -20, max: 60 })),
  distinct(fc.integer()),
  distinct(fc.oneof(fc.maxSafeInteger(), fc.constantFrom(0.5, -0, 0.25, 2 ** 32, 1e21))),
  distinct(fc.oneof(fc.nat(30), fc.nat(30).map(String))),
);
