// The entry point of the workbench's workers.
import { serve } from "../../site/worker/serve.js";
import { workbenchTasks } from "./tasks.js";

serve(workbenchTasks());
