import { readFileSync } from "node:fs";

process.stdout.write(readFileSync("data/tandem-repeat.fa"));
