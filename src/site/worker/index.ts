// The entry point of the chapters' workers.
import { serve } from "./serve.js";
import { TASKS } from "./tasks.js";

serve(TASKS);
