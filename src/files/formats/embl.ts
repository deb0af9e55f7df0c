// EMBL and UniProt, from ID through SQ to "//".
import { flatFile, POINTS_TO_PARTS } from "./flat-file.js";

export const embl = flatFile({
  name: "EMBL",
  firstKeyword: "ID",
  firstLine: String.raw`(?:\s\s\S.*;|.*\d (?:BP|AA)\.)`,
  sequenceLine: String.raw`SQ(?!\S)`,
  reasons: [[String.raw`CO\s`, POINTS_TO_PARTS]],
});
