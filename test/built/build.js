// Builds once for all the tests of this folder, with the network cut, and serves the result.
import { execSync } from "node:child_process";
import { launchBrowser, serve } from "../../scripts/browser.js";

export default async function setup({ provide }) {
  const offline = new URL("offline.js", import.meta.url);
  execSync("npm run build", {
    env: {
      ...process.env,
      NODE_OPTIONS: `--import=${offline}`,
      npm_config_update_notifier: "false",
    },
    stdio: ["ignore", "ignore", "inherit"],
  });
  // The first launch unpacks Chromium, which two test files must not do at once.
  await (await launchBrowser()).close();
  const server = await serve("_site");
  provide("site", server.url);
  return server.close;
}
