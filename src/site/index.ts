// What the site's pages need beyond the library. No part of the public interface.
export { linked } from "./link.js";
export { faultLink, stepLink } from "./step-links.js";
export { borderArrayInput, tableInput } from "./number-inputs.js";
export { dataTable } from "./data-table.js";
export { faultSearch } from "./fault-search.js";
export { rerun } from "./rerun.js";
export { sourceInput } from "../notebook/source-input.js";
export { DISTRIBUTIONS } from "../paper/experiment.js";
export { pcindGrowth, pcrGrowth, pcrWorstCase } from "../paper/growth.js";
export { cascade } from "../paper/ranges.js";
export { intransitiveTriple } from "../report/matching.js";
export { count, fold, having, labelAt } from "../report/phrases.js";
export { grouped } from "../text/input-error.js";
export { alphabetOf } from "../text/word.js";
