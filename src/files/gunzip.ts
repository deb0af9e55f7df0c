import { Inflate, Z_BUF_ERROR, type ZStream } from "pako";
import { InputError } from "../text/input-error.js";
import { checkFileSize } from "./file-size.js";

// bgzip ends every file with this empty member, so a file cut between two members still shows.
const BGZIP_END = [27, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/** The content of all members. A damaged or cut file gives an error, never a part. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate({ chunkSize: 1 << 20 });
  let stream!: ZStream;
  inflater.onStart = (started): void => void (stream = started);
  inflater.onData = (chunk: Uint8Array): void => {
    checkFileSize((size += chunk.length), "The gzip file inflates to");
    chunks.push(chunk.length < 1 << 20 ? chunk.slice() : chunk);
  };
  inflater.push(bytes, true);

  const isBgzip = (bytes[3] & 4) !== 0 && bytes[12] === 0x42 && bytes[13] === 0x43;
  const lacksEnd = isBgzip && BGZIP_END.some((byte, i) => bytes.at(i - BGZIP_END.length) !== byte);
  if (inflater.err === Z_BUF_ERROR || (inflater.err === 0 && lacksEnd)) {
    throw new InputError("The gzip file is cut short (truncated). Download or copy it again.");
  }
  // pako stops at a zero byte after a member, taking it for padding.
  if (inflater.err !== 0 || bytes.subarray(stream.next_in).some((byte) => byte !== 0)) {
    const cause =
      inflater.msg.replace("incorrect data check", "wrong checksum") || "stray bytes at its end";
    throw new InputError(`The gzip file is damaged (${cause}). Download or copy it again.`);
  }

  const content = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    content.set(chunk, offset);
    offset += chunk.length;
  }
  return content;
}
