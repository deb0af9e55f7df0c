// The Node process behind the Python package. It answers one call at a time, until its input ends.
import { Worker } from "node:worker_threads";
import { InputError } from "../text/input-error.js";
import { CALLS } from "./calls.js";
import { receive, send } from "./pipe.js";
import { decodeRequest, encodeReply, type Message } from "./wire.js";

/** A killed Python cannot stop a call in progress, so another thread looks out for its death. */
function dieWithParent(): void {
  const watch = `
    const parent = require("node:worker_threads").workerData;
    function isAlive() {
      try {
        return process.ppid === parent && process.kill(parent, 0);
      } catch {
        return false;
      }
    }
    setInterval(() => isAlive() || process.kill(process.pid, "SIGKILL"), 500);`;
  // With streams of its own, the thread leaves ours in blocking mode.
  new Worker(watch, { eval: true, workerData: process.ppid, stdout: true, stderr: true }).unref();
}

async function answer(message: Message): Promise<ReturnType<typeof encodeReply>> {
  try {
    const { name, args } = decodeRequest(message);
    const call = CALLS[name] as (...args: unknown[]) => unknown;
    return encodeReply({ value: (await call(...args)) ?? null });
  } catch (error) {
    return encodeReply(
      error instanceof InputError
        ? { refusal: error.message, offset: error.offset }
        : { failure: String(error) },
    );
  }
}

dieWithParent();
for (let message = receive(); message; message = receive()) {
  const { json, parts } = await answer(message);
  send(json, parts);
}
