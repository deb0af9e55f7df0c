import { InputError } from "../../text/input-error.js";
import type { Reply, Request, Tasks } from "./protocol.js";

const reply = (message: Reply): void => postMessage(message);

/** Makes this worker run the tasks that it is asked for. */
export function serve(tasks: Tasks): void {
  onmessage = async ({ data: { id, task, request } }: MessageEvent<Request>) => {
    try {
      const result = await tasks[task](request as never, (progress) =>
        postMessage({ id, progress }),
      );
      reply({ id, result });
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
}
