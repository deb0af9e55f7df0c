import { readFileSync } from "node:fs";

/** The code blocks of a Markdown file whose fence carries this text. */
export function codeBlocks(file, info) {
  const blocks = readFileSync(file, "utf8").matchAll(/^```(.+)\n([^]*?)^```$/gm);
  return [...blocks].filter((block) => block[1] === info).map((block) => block[2]);
}
