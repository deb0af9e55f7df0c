// Files that hold no sequences that we can read. Each is refused by name, never analysed as text.
import { InputError } from "../text/input-error.js";

const READABLE = "Use FASTA, FASTQ, GenBank, EMBL, a table of names and sequences, or plain text";

/** Patterns for a file's first bytes, taken as Latin-1. */
/* eslint-disable no-control-regex -- signatures are binary */
const BINARY_KINDS: [signature: RegExp, name: string][] = [
  [/^%PDF-/, "a PDF document"],
  [/^\x89PNG/, "a PNG image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^PK\x03\x04/, "a zip archive or an Office document"],
  [/^\xd0\xcf\x11\xe0/, "an Office document"],
  [/^BZh\d1AY/, "a bzip2 archive"],
  [/^\xfd7zXZ/, "an xz archive"],
  [/^\x28\xb5\x2f\xfd/, "a zstd archive"],
  [/^7z\xbc\xaf/, "a 7z archive"],
  [/^[^]{257}ustar(\0| {2}\0)/, "a tar archive"],
  [/^(BAM\x01|CRAM[\x01-\x04])/, "a BAM or CRAM alignment"],
  [/^ABIF\0/, "an ABI trace"],
  [/^\t\0\0\0\x0eSnapGene/, "a SnapGene file"],
  [/^(\x43\x27\x41\x1a|\x1a\x41\x27\x43)/, "a 2bit file"],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, "UTF-32 text"],
];
/* eslint-enable no-control-regex */

const TEXT_KINDS: [opening: RegExp, name: string][] = [
  [/^\{\\rtf/, "an RTF document"],
  [/^<(!doctype |html|\?xml|svg)/i, "a web page, XML or an SVG image"],
  [/^(\/\/.*\n)*(\[\s*)?\{\s*"[^"\n]*"\s*:/, "JSON, but not as string-covers exports it"],
  [/^@(HD|SQ|RG|PG)\t/, "a SAM alignment"],
  [/^##(fileformat=VCF|gff-version)/, "an annotation file (VCF or GFF)"],
  [
    /^(CLUSTAL\b|[^>;#\n]{0,80}(multiple sequence alignment|alignment in ClustalW).*\n\s*\n)/,
    "a Clustal alignment (.aln)",
  ],
  [/^# STOCKHOLM/, "a Stockholm alignment"],
  [/^#NEXUS/i, "a NEXUS alignment"],
  [/^#mega\b/i, "a MEGA alignment"],
  [/^(track .*\n)?##maf|^a score=/, "a MAF alignment"],
  [/^[^>]*\bMSF: +\d+ .*Check: /, "an MSF alignment"],
  [/^\d+[ \t]+\d+[ \tA-Z]{0,9}\n\s*\S.*[A-Za-z?-]{3}/, "a PHYLIP alignment"],
  [/^(;.*\n\s*)+[^\s>;]{1,30}[ \t]*\n[A-Za-z?-]{10}[^>]*$/, "an IntelliGenetics or MASE file"],
  [/^AS \d+ \d+\s+CO /, "an ACE assembly"],
  [/^BEGIN_(SEQUENCE|COMMENT)\b/, "a PHD file of base calls"],
  [/^(HEADER {4}|data_\w+\n#)/, "a structure file (PDB or mmCIF)"],
];

// The arrays of a figure, and the workbench's table of records.
const OWN_CSV =
  /^"?(position"?[,;\t]"?(letter|pi)\b|record"?[,;\t]"?name"?[,;\t]"?length\W+period)/;

export function unsupported(what: string): InputError {
  return new InputError(`This is ${what}, which cannot be read. ${READABLE}, gzipped or not.`);
}

export function refuseBinaryKinds(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 300));
  const kind = BINARY_KINDS.find(([signature]) => signature.test(head));
  if (kind) throw unsupported(kind[1]);
}

export function refuseTextKinds(text: string): void {
  const head = text.slice(0, 4096).trimStart();
  const kind = TEXT_KINDS.find(([opening]) => opening.test(head));
  if (kind) throw unsupported(kind[1]);
  if (OWN_CSV.test(head)) {
    throw new InputError(
      "This is a CSV of results that string-covers exported. To open the input again, export it as JSON.",
    );
  }
}
