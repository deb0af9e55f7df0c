import { readFileSync } from "node:fs";

process.stdout.write(readFileSync("data/16s-sample.fa"));
