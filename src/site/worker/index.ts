// The entry point of every worker: it runs the task that it is asked for.
import { InputError } from "../../text/input-error.js";
import type { Reply, Tasks } from "./protocol.js";
import { TASKS } from "./tasks.js";

const reply = (message: Reply): void => postMessage(message);

onmessage = async ({
  data: { id, task, request },
}: MessageEvent<{ id: number; task: keyof Tasks; request: never }>) => {
  try {
    reply({ id, result: await TASKS[task](request, (progress) => reply({ id, progress })) });
  } catch (error) {
    const { message } = error as Error;
    reply({
      id,
      error:
        error instanceof InputError
          ? message
          : `The work could not be finished (${message}). Try a smaller input.`,
    });
  }
};
