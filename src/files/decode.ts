// From bytes to text: gzip, then the encoding. What is not text is refused by name.
import { InputError, quote } from "../text/input-error.js";
import { checkFileSize } from "./file-size.js";
import { refuseBinaryKinds, unsupported } from "./other-kinds.js";

export type FileContent = string | ArrayBuffer | ArrayBufferView;

export interface DecodedText {
  text: string;
  notes: string[];
}

const GZIP = "\x1f\x8b";
const MAX_GZIP_LAYERS = 3;

export async function decode(content: FileContent): Promise<DecodedText> {
  if (typeof content === "string") checkFileSize(content.length);
  const { text, notes } =
    typeof content === "string"
      ? { text: content, notes: [] }
      : decodeBytes(await inflated(toBytes(content)));
  if (text.startsWith("%PDF-")) throw unsupported("a PDF document");
  checkIsText(text);
  // DOS programs end a file with Ctrl-Z.
  const end = text.endsWith("\x1a") ? -1 : undefined;
  return { text: text.slice(text.startsWith("\ufeff") ? 1 : 0, end), notes };
}

function checkIsText(text: string): void {
  // eslint-disable-next-line no-control-regex -- control characters are what marks binary data
  const control = /[\0-\x08\x0e-\x19\x1c-\x1f]/;
  if (!control.test(text)) return;
  // NCBI joins the headers of identical sequences with Ctrl-A.
  const index = text
    .replace(/^\ufeff?>.*/gm, (header) => header.replaceAll("\x01", " "))
    .search(control);
  if (index !== -1)
    throw unsupported(`binary data (character ${index + 1} is a control code), not text`);
}

function toBytes(content: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  }
  if (Object.prototype.toString.call(content) === "[object ArrayBuffer]") {
    return new Uint8Array(content);
  }
  throw new InputError(
    `Expected text or bytes (a Uint8Array or ArrayBuffer), not ${quote(content)}.`,
  );
}

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));
}

async function inflated(bytes: Uint8Array): Promise<Uint8Array> {
  checkFileSize(bytes.length);
  for (let layer = 0; layer < MAX_GZIP_LAYERS && startsWith(bytes, GZIP); layer++) {
    // Loaded on demand, so that pages without a gzip file do not fetch the inflater.
    bytes = (await import("./gunzip.js")).gunzip(bytes);
  }
  return bytes;
}

function decodeBytes(bytes: Uint8Array): DecodedText {
  refuseBinaryKinds(bytes);
  const marked = startsWith(bytes, "\xff\xfe")
    ? "utf-16le"
    : startsWith(bytes, "\xfe\xff") && "utf-16be";
  const guessed = !marked && unmarkedUtf16(bytes);
  const encoding = marked || guessed || "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return {
      text,
      notes: guessed ? ["Read as UTF-16, though the file has no byte-order mark."] : [],
    };
  } catch {
    if (encoding !== "utf-8") throw unsupported("UTF-16 text that is damaged or cut short");
    return {
      text: new TextDecoder("windows-1252").decode(bytes),
      notes: ["The file is not UTF-8, so it was read as Latin-1 (Windows-1252)."],
    };
  }
}

/** Latin text in UTF-16 has a zero in every second byte. */
function unmarkedUtf16(bytes: Uint8Array): string | false {
  const head = bytes.subarray(0, 8);
  const zerosAt = (parity: number): boolean =>
    head.length === 8 && head.every((byte, i) => (byte === 0) === (i % 2 === parity));
  return zerosAt(1) ? "utf-16le" : zerosAt(0) && "utf-16be";
}
