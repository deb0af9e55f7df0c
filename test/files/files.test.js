import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  covers,
  format,
  InputError,
  parse,
  prefixTable,
  randomString,
  readSequences,
} from "../../src/index.js";
import { MAX_FILE_BYTES } from "../../src/files/file-size.js";
import { MAX_RECORDS } from "../../src/files/formats.js";
import { MAX_LETTERS } from "../../src/text/limits.js";
import { sample } from "../inputs.js";

const read = async (content, options) =>
  (await readSequences(content, options)).map(({ name, word }) => [name, format(word)]);
const first = async (content, options) => (await readSequences(content, options))[0];
const refusal = async (content, options) => {
  const error = await readSequences(content, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
};
const latin1 = (text) => Buffer.from(text, "latin1");
const genBank = (name, letters, stated = letters.length) =>
  `LOCUS       ${name}   ${stated} bp    DNA\nDEFINITION  Made up.\nORIGIN\n        1 ${letters}\n//\n`;

describe("FASTA", () => {
  test.each([
    ">s\r\nACG\r\nACG\r\n",
    ">s\rACG\rACG\r",
    "\n>s\n\nACG\n\nACG\n\n",
    ">s  \nACG \t\nACG  \n",
    ">s\nACG\nacg",
    ">s\nACG\nACG\n\x1a",
    " >s\n ACG\n\u00a0ACG\n",
    ";a note\n>s\nACG\n;another\nACG",
    ">s\nACG 3\nACG 6\n",
  ])("%j is one record of six letters", async (text) => {
    expect(await read(text)).toEqual([["s", "ACGACG"]]);
    expect(covers((await first(latin1(text))).word)).toEqual([3]);
  });

  test("records are never joined, and an empty one stays", async () => {
    expect(await read(">a\nAC\n>b\nAC")).toEqual([
      ["a", "AC"],
      ["b", "AC"],
    ]);
    expect(await read(">a\n>b\nAC")).toEqual([
      ["a", ""],
      ["b", "AC"],
    ]);
    expect(await read("\ufeff>a\nAC\n\ufeff>b\nGT")).toEqual([
      ["a", "AC"],
      ["b", "GT"],
    ]);
  });

  test("gaps are dropped, with a note", async () => {
    const { word, notes } = await first(">s\nAC-A.C");
    expect(covers(word)).toEqual([2]);
    expect(notes).toContain("2 alignment gaps were dropped.");
  });

  test("N is a hole in DNA, and a letter in a protein", async () => {
    const [dna, protein] = await readSequences(">dna\nANAC\n>protein\nMNmlMN");
    expect([...prefixTable(dna.word)]).toEqual([4, 2, 2, 0]);
    expect([...prefixTable(protein.word)]).toEqual([6, 0, 1, 0, 2, 0]);
    expect(protein.notes.join()).toMatch(/"l" at position 4 is not an IUPAC code/);
    expect((await first(">all codes, few bases\nMKRSVWDA")).word.notation).toBe("plain");
  });

  test("a chosen notation overrides the guess, and its errors name the record", async () => {
    expect(await read(">s\nAcAN", { notation: "plain" })).toEqual([["s", "AcAN"]]);
    expect(await refusal(">a\nAC\n>b\nACXT", { notation: "iupac" })).toMatch(
      /Record 2 \("b"\): "X" at position 3/,
    );
  });

  test("a header that does not start its line is not taken for letters", async () => {
    expect(await refusal(">a\nACGT>b\nACGT\n")).toMatch(/Record 1 .*">" at position 5/);
    expect(await refusal(">a\nACGT\n\x1b[1m>b\nACGT\n")).toMatch(/start of a line/);
    expect(await read(">a\nx>y\n", { notation: "plain" })).toEqual([["a", "x>y"]]);
  });

  test("text before the first header is not dropped in silence", async () => {
    expect(await refusal("ACGT\n>s\nACGT\n")).toMatch(/Line 2 is a FASTA header/);
  });

  test.each(["<script>alert(1)</script>", "=1+1"])(
    "the header %s is kept as text",
    async (name) => {
      expect(await read(`>${name}\nAC`)).toEqual([[name, "AC"]]);
    },
  );
});

describe("GenBank", () => {
  test("gives a record per LOCUS", async () => {
    expect(await read(genBank("A1", "acgtac gt", 8) + genBank("B2", "ttnn"))).toEqual([
      ["A1", "ACGTACGT"],
      ["B2", "TTNN"],
    ]);
  });

  test("notices a cut record and a wrong length", async () => {
    expect(await refusal(genBank("A1", "acgt").slice(0, -4))).toMatch(/A1 is cut short/);
    expect((await first(genBank("A1", "acgt", 9))).notes.join()).toMatch(/promises 9 letters/);
  });
});

describe("bare text", () => {
  test.each([
    ["  1 acgacg\n  7 acg", "iupac", 9],
    ["ACGTNACGT\nACGT\n", "iupac", 13],
    ["banana\n", "plain", 6],
    ["a cat", "plain", 5],
    ["aaaa", "plain", 4],
    ["0110\r\n", "plain", 4],
    ["ab\nab\n", "plain", 5],
    ["", "plain", 0],
  ])("%j is %s, of length %i", async (text, notation, length) => {
    expect((await first(text)).word).toMatchObject({ notation, length });
  });
});

describe("encodings", () => {
  const text = ">é\nACAC";
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
    ["Latin-1", latin1(text)],
    ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
  ])("%s", async (_, bytes) => {
    expect(await read(bytes)).toEqual([["é", "ACAC"]]);
  });

  test("a guessed encoding is noted, and a damaged one refused", async () => {
    expect((await first(latin1(text))).notes.join()).toMatch(/Latin-1/);
    expect(await refusal(Buffer.from(`\ufeff${text}`, "utf16le").subarray(0, -1))).toMatch(
      /cut short/,
    );
  });
});

describe("gzip", () => {
  const letters = randomString(300, { alphabet: "ACGT" });
  const whole = gzipSync(`>s\n${letters}\n`);

  function bgzipMember(text) {
    const body = gzipSync(text).subarray(10);
    const head = Buffer.from("1f8b08040000000000ff0600424302000000", "hex");
    head.writeUInt16LE(head.length + body.length - 1, 16);
    return Buffer.concat([head, body]);
  }

  test("every member is read, and every layer", async () => {
    expect(await read(gzipSync(whole))).toEqual([["s", letters]]);
    expect(
      await read(Buffer.concat([">a\nAC", "GT\n>b", "\nTT"].map((part) => gzipSync(part)))),
    ).toEqual([
      ["a", "ACGT"],
      ["b", "TT"],
    ]);
    expect(await read(Buffer.concat([">a\nAC", "GT", ""].map(bgzipMember)))).toEqual([
      ["a", "ACGT"],
    ]);
  });

  test("a file cut at any byte is an error", async () => {
    const two = Buffer.concat([whole, whole]);
    for (let size = 2; size < two.length; size++) {
      if (size !== whole.length)
        expect(await refusal(two.subarray(0, size)), `${size} bytes`).toMatch(/cut short|damaged/);
    }
    expect(await refusal(bgzipMember(">a\nAC"))).toMatch(/cut short/);
  });

  test("a wrong checksum and stray bytes are errors", async () => {
    const damaged = Buffer.from(whole);
    damaged[damaged.length - 6] ^= 1;
    expect(await refusal(damaged)).toMatch(/wrong checksum/);
    expect(await refusal(Buffer.concat([whole, latin1("\0>b\nAC")]))).toMatch(/stray bytes/);
  });
});

describe("refusals", () => {
  test.each([
    ["PDF", "%PDF-1.7\n1 0 obj"],
    ["PNG", "\x89PNG\r\n\x1a\n"],
    ["JPEG", "\xff\xd8\xff\xe0"],
    ["zip", "PK\x03\x04"],
    ["FASTQ", "@read\nACGT\n+\nIIII\n"],
    ["EMBL", "ID   X1; SV 1; linear;\n"],
    ["binary", ">s\nAC\0\0\0GT"],
  ])("%s is named", async (kind, content) => {
    expect(await refusal(latin1(content))).toContain(kind);
  });

  test("what is neither text nor bytes", async () => {
    expect(await refusal(42)).toMatch(/Expected text or bytes/);
  });

  test("each limit is named", async () => {
    expect(await refusal(`>s\n${"A".repeat(MAX_LETTERS + 1)}`)).toMatch(/limit of 64,000,000/);
    expect(await refusal(new Uint8Array(MAX_FILE_BYTES + 1))).toMatch(/64,000,000 letters/);
    expect(await refusal(">\n".repeat(MAX_RECORDS + 1))).toMatch(/200,000 records/);
    const tenMillion = gzipSync(Buffer.alloc(10_000_000, "A"));
    expect(await refusal(Buffer.concat(Array(1000).fill(tenMillion)))).toMatch(
      /inflates to.*64,000,000/,
    );
  });
});

test("arbitrary text and bytes give a result or an InputError", async () => {
  const pieces = [
    ">",
    ";",
    "\n",
    "\r",
    " ",
    "ACGT",
    "n",
    "-",
    "1 ",
    "LOCUS x 4 bp\n",
    "ORIGIN\n",
    "//\n",
    "{",
    "}",
    ",",
    "\\",
    "*",
    "\ufeff",
    "\ud83d",
    "😀",
    "\u0301",
    "ß",
    "ſ",
    "@",
    "+",
  ];
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: "max" }),
  );
  const flipped = fc.tuple(text, fc.nat(), fc.nat(255)).map(([content, at, bits]) => {
    const bytes = gzipSync(content);
    bytes[at % bytes.length] ^= bits;
    return bytes;
  });
  const marked = fc
    .tuple(fc.constantFrom("", "\xff\xfe", "\xfe\xff", "\x1f\x8b\x08"), fc.uint8Array())
    .map(([mark, bytes]) => Buffer.concat([latin1(mark), bytes]));
  const cases = sample(
    fc.tuple(
      fc.oneof(text, text, flipped, marked),
      fc.constantFrom(undefined, "sets", "plain", "iupac"),
    ),
    6000,
  );

  const outcomes = new Set();
  for (const [content, notation] of cases) {
    const readers = [
      async () => (await readSequences(content, { notation })).map(({ word }) => word),
      async () => [parse(content, { notation })],
    ];
    for (const reader of readers) {
      const result = await reader().catch((error) => error);
      outcomes.add(result.constructor);
      if (Array.isArray(result))
        for (const word of result) expect(prefixTable(word)).toHaveLength(word.length);
    }
  }
  expect(outcomes).toEqual(new Set([Array, InputError]));
});
