const { expect, test } = require("@jest/globals");
const { exports: targets } = require("enumsmith/package.json");

test.each(Object.entries(targets))("%s resolves as `exports` says", (key, target) => {
  const file = target.require ?? target;
  expect(require.resolve(key.replace(".", "enumsmith"))).toBe(
    require.resolve(file.replace(".", "enumsmith")),
  );
});
