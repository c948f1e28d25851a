import { openPage } from "../support/browser.ts";

/** `command` is `vite dev`, `vite preview` or the like. */
export function serveVite(project, command) {
  return project.serve((host, port) => `${command} --host ${host} --port ${port} --strictPort`);
}

/** Opens the page of a Vite server. `loads()` counts how often the browser has loaded it. */
export async function openVite(project, command) {
  const { url, output } = await serveVite(project, command);
  const { page, errors } = await openPage();
  let loads = 0;
  page.on("load", () => loads++);
  await page.goto(url);
  return { page, errors, output, loads: () => loads };
}
