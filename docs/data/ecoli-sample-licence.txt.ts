import { readFileSync } from "node:fs";

process.stdout.write(readFileSync("data/ecoli-sample-licence.txt"));
