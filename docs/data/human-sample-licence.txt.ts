import { readFileSync } from "node:fs";

process.stdout.write(readFileSync("data/human-sample-licence.txt"));
