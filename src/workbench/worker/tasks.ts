import type { Drawing, View } from "../../plot/drawing.js";
import type { ExportRequest } from "../../report/export-arrays.js";
import type { Report } from "../../site/worker/protocol.js";
import { load } from "../load.js";
import { type Opened, OpenRecord, type OpenRequest } from "./open-record.js";
import { findSeed, findSliding } from "./searches.js";
import { tabulate } from "./tabulate.js";

const STATELESS = { load, tabulate, findSliding, findSeed };

export type WorkbenchTasks = typeof STATELESS & {
  open: (request: OpenRequest, report: Report) => Opened;
  draw: (request: { prefix?: number; view: View }) => Drawing;
  describePrefix: (prefix: number) => string;
  writeArrays: (request: ExportRequest) => Blob[];
};

/** The tasks of one worker. They own the record that it opened last. */
export function workbenchTasks(): WorkbenchTasks {
  let record: OpenRecord;
  return {
    ...STATELESS,
    open: (request, report) => (record = new OpenRecord(request, report)).opened,
    draw: ({ view, prefix }) => record.draw(view, prefix),
    describePrefix: (prefix) => record.describePrefix(prefix),
    writeArrays: (request) => record.writeArrays(request),
  };
}
