import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { randomString } from "../../src/index.js";
import { latin1, read, refusal } from "./reading.js";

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
  expect(await read(Buffer.concat([">a\nAC", "GT", ""].map(bgzipMember)))).toEqual([["a", "ACGT"]]);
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
