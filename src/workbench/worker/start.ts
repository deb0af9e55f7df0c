import { Job } from "../../site/worker/job.js";
import type { WorkbenchTasks } from "./tasks.js";

export type WorkbenchJob = Job<WorkbenchTasks>;

export function workbenchJob(): WorkbenchJob {
  return new Job(new Worker(import.meta.resolve("./workbench-worker.js"), { type: "module" }));
}
