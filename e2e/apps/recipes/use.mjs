// page.js has the exports of docs/recipes.md.

import { document, window } from "./dom.mjs";
import assert from "node:assert/strict";
import { test } from "node:test";
import { PGlite } from "@electric-sql/pglite";
import { Client, InMemoryTransport } from "@modelcontextprotocol/client";
import { ToolSchema } from "@modelcontextprotocol/core";
import { asSchema } from "ai";
import { drizzle } from "drizzle-orm/pglite";
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";
import page from "./page.js";

const { OrderStatus } = page;
const TEXTS = ["pending", "in-transit", "lost"];
/** A name, a value and an unknown text. */
const NOT_TEXTS = ["InTransit", "1", "shipped"];

for (const name of ["TanStackForm", "HookForm"]) {
  test(`${name} refuses an empty field, and saves the value of the selected text`, async () => {
    const saved = [];
    const container = document.body.appendChild(document.createElement("div"));
    const root = createRoot(container);
    const find = (tag) => container.querySelector(tag);
    await act(async () => root.render(createElement(page[name], { save: (status) => saved.push(status) })));

    await act(async () => find("button").click());
    assert.match(find("p").textContent, /"pending".*"in-transit"/);
    assert.deepEqual(saved, []);

    for (const index of [1, 2]) {
      await act(async () => {
        find("select").selectedIndex = index;
        find("select").dispatchEvent(new window.Event("change", { bubbles: true }));
      });
      await act(async () => find("button").click());
    }
    assert.equal(find("p").textContent, "");
    assert.deepEqual(saved, [OrderStatus.Pending, OrderStatus.InTransit]);
    await act(async () => root.unmount());
  });
}

async function askHono(url, init) {
  const response = await page.hono.request(url, init);
  return [response.status, await response.text()];
}

async function askFastify(url) {
  const response = await page.fastify.inject(url);
  return [response.statusCode, response.body];
}

const postOf = (body) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(body),
});

for (const [name, send] of [
  ["Hono's query", (status) => askHono(`/orders?status=${status}`)],
  ["Hono's param", (status) => askHono(`/orders/${status}`)],
  ["Hono's body", (status) => askHono("/orders", postOf({ status }))],
  ["Fastify's query", (status) => askFastify(`/orders?status=${status}`)],
]) {
  test(`${name} accepts only texts`, async () => {
    assert.deepEqual(await send("pending"), [200, "Awaiting payment"]);
    for (const status of NOT_TEXTS) assert.equal((await send(status))[0], 400);
  });
}

test("the AI SDK's tool is valid for MCP, shows the texts, and receives the value", async () => {
  const schema = asSchema(page.statusTool.inputSchema);
  const { inputSchema } = ToolSchema.parse({ name: "status", inputSchema: await schema.jsonSchema });
  assert.deepEqual(inputSchema.properties.status.enum, TEXTS);
  assert.equal(
    ToolSchema.safeParse({ name: "status", inputSchema: inputSchema.properties.status }).success,
    false,
  );

  const { value } = await schema.validate({ status: "in-transit" });
  assert.equal(await page.statusTool.execute(value), "In transit");
  for (const status of NOT_TEXTS) assert.equal((await schema.validate({ status })).success, false);
});

test("an MCP client sees the texts, and can call the tool with one", async () => {
  const client = new Client({ name: "test", version: "1.0.0" });
  const [clientEnd, serverEnd] = InMemoryTransport.createLinkedPair();
  await Promise.all([page.mcp.connect(serverEnd), client.connect(clientEnd)]);
  const { name, inputSchema } = ToolSchema.parse((await client.listTools()).tools[0]);
  assert.deepEqual(inputSchema.properties.status.enum, TEXTS);

  const call = (status) => client.callTool({ name, arguments: { status } });
  assert.deepEqual((await call("in-transit")).content, [{ type: "text", text: "In transit" }]);
  for (const status of NOT_TEXTS) assert.equal((await call(status)).isError, true);
  await client.close();
});

test("the column stores a text, and reads the value", async () => {
  const client = new PGlite();
  await client.exec("create table orders (status text)");
  const db = drizzle(client);
  await db.insert(page.orders).values({ status: OrderStatus.InTransit });
  assert.deepEqual((await client.query("select status from orders")).rows, [{ status: "in-transit" }]);
  assert.deepEqual(await db.select().from(page.orders), [{ status: OrderStatus.InTransit }]);
  await client.close();
});
