// Messages on standard input and output: two 32-bit sizes, the JSON, then the bytes.
// Blocking calls answer sooner than streams, and the server has nothing else to do meanwhile.
import { readSync, writeSync } from "node:fs";
import type { Message } from "./wire.js";

const [STDIN, STDOUT] = [0, 1];
/** Below this size a copy costs less than a write of its own. */
const SMALL = 65_536;

function read(size: number): Buffer | null {
  const buffer = Buffer.allocUnsafe(size);
  for (let done = 0; done < size;) {
    const count = readSync(STDIN, buffer, done, size - done, null);
    if (count === 0) return null;
    done += count;
  }
  return buffer;
}

function write(bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += writeSync(STDOUT, bytes, done);
}

/** The next message, or null once Python has closed the pipe. */
export function receive(): Message | null {
  const sizes = read(8);
  const json = sizes && read(sizes.readUInt32LE(0));
  const bytes = json && read(sizes.readUInt32LE(4));
  return bytes && { json: json.toString(), bytes };
}

export function send(json: string, parts: Uint8Array[]): void {
  const text = Buffer.from(json);
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const sizes = Buffer.allocUnsafe(8);
  sizes.writeUInt32LE(text.length, 0);
  sizes.writeUInt32LE(size, 4);
  const all = [sizes, text, ...parts];
  if (text.length + size < SMALL) write(Buffer.concat(all));
  else all.forEach(write);
}
