import { readFileSync } from "node:fs";
import { readSequences } from "../../src/index.js";
import { sampleOf, shuffled } from "../../src/site/dna/samples.js";

const [[human], [bacterial]] = await Promise.all(
  ["human", "ecoli"].map((name) => readSequences(readFileSync(`data/${name}-sample.fa`))),
);

process.stdout.write(
  JSON.stringify({
    human: sampleOf("Human", human.word),
    bacterial: sampleOf("E. coli", bacterial.word),
    shuffled: sampleOf("Human, shuffled", shuffled(human.word, 1)),
  }),
);
