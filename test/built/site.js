import { readFileSync } from "node:fs";
import { inject } from "vitest";
import { press, visit } from "../browser.js";

export const SITE = inject("site");

export const open = (path, options) => visit(SITE + path, options);

/** Opens a figure's export menu, and returns the file that one of its buttons gives. */
export async function exported(figure, label) {
  const menu = figure.locator(".sc-export");
  if ((await menu.getAttribute("open")) === null) await menu.locator("summary").click();
  const file = await downloaded(menu, label);
  await menu.press("Escape");
  return file;
}

/** The file's bytes, with its `name`. */
export async function downloaded(scope, label) {
  const [download] = await Promise.all([
    scope.page().waitForEvent("download"),
    press(scope, label),
  ]);
  return Object.assign(readFileSync(await download.path()), { name: download.suggestedFilename() });
}

export function upload(page, content, name = "input") {
  return page.setInputFiles("input[type=file]", {
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  });
}
