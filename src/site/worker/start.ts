import { Job } from "./job.js";
import type { TASKS } from "./tasks.js";

export function chapterJob(): Job<typeof TASKS> {
  return new Job(new Worker(import.meta.resolve("./worker.js"), { type: "module" }));
}
