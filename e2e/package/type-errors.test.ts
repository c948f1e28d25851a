// The type errors that the troubleshooting page lists.

import { describe, expect, test } from "vitest";
import { useHost } from "../support/project.ts";
import { symptom } from "../support/setup-page.ts";
import { compilers } from "../support/typescript.ts";

const project = useHost("node-20");

describe.each(compilers)("TypeScript $version", ({ tsc }) => {
  const check = `${tsc} --noEmit --skipLibCheck --module nodenext main.ts`;
  const expectError = (output, code) =>
    expect(output.split("\n").find((line) => line.includes(code))).toContain(symptom("Other messages", code));

  test("TS2304 and TS2305 go with `enumsmith types`, and TS1294 with an object", async () => {
    project.write({
      "order.ts": "/** @enumHelpers */\nexport enum OrderStatus { Pending }\nOrderStatusHelpers.count;\n",
      "main.ts": 'import { OrderStatusHelpers } from "./order.js";\nOrderStatusHelpers.count;\n',
    });
    const output = await project.fail(`${check} --erasableSyntaxOnly`);
    for (const code of ["TS2304", "TS2305", "TS1294"]) expectError(output, code);

    project.edit("order.ts", "enum OrderStatus { Pending }", "const OrderStatus = { Pending: 0 } as const;");
    await project.run(`enumsmith types && ${check} --erasableSyntaxOnly`);
  });
});
