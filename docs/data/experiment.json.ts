// The experiment's file has a row per length. Charts want a row per measurement.
import { readFileSync } from "node:fs";

const [header, ...rows] = readFileSync("data/experiment.csv", "utf8").trim().split(/\r?\n/).map((line) => line.split(","));

const measurements = header.flatMap((column, i) => {
  const [distribution, quantity] = column.split("_");
  if (quantity !== "steps") return [];
  return rows.filter((row) => row[i] !== "").map((row) => ({ distribution, n: Number(row[0]), steps: Number(row[i]), borders: Number(row[i + 1]) }));
});

process.stdout.write(JSON.stringify(measurements));
