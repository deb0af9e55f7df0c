// Builds once for all the tests that need it, with the network cut, and serves the result.
// The unit tests run meanwhile, so each file that needs the build first runs await-build.js.
import { exec } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { launchBrowser, serve } from "../../scripts/browser.js";

async function build() {
  const offline = new URL("offline.js", import.meta.url);
  await promisify(exec)("npm run build", {
    env: {
      ...process.env,
      NODE_OPTIONS: `--import=${offline}`,
      npm_config_update_notifier: "false",
    },
  });
  // The first launch unpacks Chromium, which two test files must not do at once.
  await (await launchBrowser()).close();
}

export default async function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "string-covers-"));
  const outcome = join(folder, "outcome");
  const building = build().then(
    () => writeFileSync(outcome, "built"),
    ({ message, stdout = "" }) => writeFileSync(outcome, `${message}\n${stdout}`),
  );
  const server = await serve("_site");
  provide("site", server.url);
  provide("buildOutcome", outcome);
  return async () => {
    server.close();
    await building;
    rmSync(folder, { recursive: true });
  };
}
