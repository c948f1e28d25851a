// The Vite and Next examples show the same page.

import { expect } from "vitest";
import { openPage } from "./browser.ts";
import { save, waitForConnection } from "./dev-server.ts";

function read(page) {
  return page.evaluate(() => {
    const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
    return {
      heading: texts("main h1, main > p"),
      options: texts("option"),
      selected: texts("option:checked"),
      checked: texts("label:has(:checked)"),
      query: location.search,
    };
  });
}

function expectPage(page, state) {
  return expect.poll(() => read(page)).toMatchObject(state);
}

/** Opens the page with parameters in its URL, and uses each control. */
export async function expectOrderPageToWork(url) {
  const { page, errors } = await openPage();
  await page.goto(`${url}/?status=shipped&notify=email|PhoneCall`);
  await expectPage(page, {
    heading: ["In transit", "Email, Phone call"],
    options: ["Awaiting payment", "In transit", "Out for delivery", "Delivered"],
    selected: ["In transit"],
    checked: ["Email", "Phone call"],
  });

  // Next shows the form before React listens to it, and adds this element once React does.
  await page.waitForFunction(() => !window.__next_f || document.querySelector("next-route-announcer"));
  await page.getByLabel("Status").selectOption({ label: "Awaiting payment" });
  await expectPage(page, {
    heading: ["Awaiting payment", "Email, Phone call"],
    query: "?status=pending&notify=email,phone-call",
  });
  await page.getByLabel("Email").click();
  await expectPage(page, {
    heading: ["Awaiting payment", "Phone call"],
    checked: ["Phone call"],
    query: "?status=pending&notify=phone-call",
  });
  expect(errors).toEqual([]);
  return page;
}

/** Edits a label under a dev server. The test never reloads the page. */
export async function expectLabelEditToShow(page, project, file) {
  await waitForConnection(page);
  await save(project, file, "@label Awaiting payment", "@label Not paid yet");
  await expectPage(page, { heading: ["Not paid yet", "Phone call"], selected: ["Not paid yet"] });
}
