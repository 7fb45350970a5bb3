// Fits the tree presets to a table of sizes by age, or checks them against it. docs/species.md has the method.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { parseArgs, promisify } from "node:util";
import { inParallel } from "./cpp.mjs";
import { sizesOf } from "./tree-sizes.mjs";

/** @typedef {keyof import("./tree-sizes.mjs").Sizes} Size */
/** @typedef {Record<string, number>} Values */

const namesInTable = new Map([
  ["london-plane", "London plane"],
  ["lime", "littleleaf lime"],
  ["birch", "European white birch"],
  ["norway-maple", "Norway maple"],
  ["red-oak", "red oak"],
  ["apple", "crab apple"],
]);
/** @type {[Size, string][]} */
const columns = [
  ["height", "height_m"],
  ["spread", "crown_diameter_m"],
  ["trunk", "dbh_cm"],
  ["leafArea", "leaf_area_m2"],
];
const ages = [10, 20, 40];
const fittingSeeds = [1, 2, 3, 4, 5, 6];
const presets = "src/models/plant/presets.cpp";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: "boolean" }, rounds: { type: "string", default: "3" } },
});
const [table = "", ...chosen] = positionals;
const [header = [], ...rows] = readFileSync(table, "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(","));
const folder = mkdtempSync(`${tmpdir()}/pleach-`);

/** @type {(preset: string, age: number, column: string) => number} NaN where the table has none. */
function measured(preset, age, column) {
  const row = rows.find(
    (cells) => cells[0] === namesInTable.get(preset) && Number(cells[header.indexOf("age_years")]) === age,
  );
  return parseFloat(row?.[header.indexOf(column)] ?? "");
}

/** @type {(preset: string, values: Values, seeds: number[]) => Promise<(size: Size, age: number) => number[]>} Grown over measured, by seed. */
async function ratiosOf(preset, values, seeds) {
  const body = Object.entries(values).map(([key, value]) => `; ${key} ${value}`);
  writeFileSync(
    `${folder}/tree.garden`,
    `garden 2; start 2027-03-01; step-time 7 days\nplant t { preset ${preset}${body.join("")} }`,
  );
  /** @type {Map<string, number[]>} */
  const ratios = new Map();
  await inParallel(
    ages.flatMap((age) => seeds.map((seed) => ({ age, seed }))).reverse(),
    async ({ age, seed }) => {
      const file = `${folder}/${age}-${seed}.json`;
      await promisify(execFile)("build/bin/pleach", [
        "grow",
        `${folder}/tree.garden`,
        "--seed",
        `${seed}`,
        "--until",
        `${2027 + age}-07-15`,
        "-o",
        file,
      ]);
      const sizes = sizesOf(JSON.parse(readFileSync(file, "utf8")));
      for (const [size, column] of columns) {
        const ratio = sizes[size] / measured(preset, age, column);
        if (ratio > 0) ratios.set(size + age, [...(ratios.get(size + age) ?? []), ratio]);
      }
    },
  );
  return (size, age) => ratios.get(size + age) ?? [];
}

/** @type {(numbers: number[]) => number} */
const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/**
 * Each value is moved against the one error that it does most for: the mean of a size's logarithmic errors, or their
 * drift from the youngest age to the oldest. The gains are about the inverse of how strongly it acts.
 * @type {(values: Values, ratios: (size: Size, age: number) => number[]) => Values}
 */
function improved(values, ratios) {
  const errors = (/** @type {Size} */ size) =>
    ages.map((age) => mean(ratios(size, age).map(Math.log))).filter(Number.isFinite);
  const level = (/** @type {Size} */ size) => mean(errors(size));
  const drift = (/** @type {Size} */ size) => (errors(size).at(-1) ?? 0) - (errors(size)[0] ?? 0);
  /** @type {Values} */
  const moves = {
    speed: -2 * level("height") + 1.2 * drift("height"),
    stature: -2 * drift("height"),
    overhang: 2.5 * (drift("spread") - drift("height")),
    shedding: 0.3 * (drift("leafArea") - drift("spread") + level("leafArea")),
    vigor: -1.2 * (level("spread") - level("height")) + 0.7 * drift("spread"),
    branching: -0.8 * (level("leafArea") - level("spread")) + 0.3 * drift("leafArea"),
    thickening: -(2 * level("trunk") - level("leafArea")) + 0.8 * drift("trunk"),
    heartwood: -3 * drift("trunk"),
  };
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [
      key,
      Number((value * Math.exp(Math.max(-0.5, Math.min(moves[key] ?? 0, 0.5)))).toPrecision(3)),
    ]),
  );
}

/** @type {(ratios: number[]) => string} */
function spanOf(ratios) {
  const percent = (/** @type {number} */ ratio) =>
    `${ratio < 0.995 ? "−" : "+"}${Math.abs(100 * (ratio - 1)).toFixed(0)}`;
  return ratios.length === 0 ? "" : `${percent(Math.min(...ratios))} to ${percent(Math.max(...ratios))}`;
}

for (const preset of chosen.length > 0 ? chosen : namesInTable.keys()) {
  const name = preset.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const firstLine = new RegExp(`(?<=view ${name} =\\s+R"\\().*`);
  const written = firstLine.exec(readFileSync(presets, "utf8"))?.[0] ?? "";
  /** @type {Values} */
  let values = Object.fromEntries(
    written.split("; ").map((pair) => [pair.split(" ")[0], Number(pair.split(" ")[1])]),
  );
  let ratios = await ratiosOf(
    preset,
    values,
    options.check ? Array.from({ length: 12 }, (_, i) => 101 + i) : fittingSeeds,
  );
  for (let round = 0; !options.check && round < Number(options.rounds); round++) {
    values = improved(values, ratios);
    ratios = await ratiosOf(preset, values, fittingSeeds);
  }
  const line = Object.entries(values).map((pair) => pair.join(" "));
  if (!options.check)
    writeFileSync(presets, readFileSync(presets, "utf8").replace(firstLine, line.join("; ")));
  for (const age of ages)
    console.log(
      `| \`${preset}\` | ${age} | ${columns.map(([size]) => spanOf(ratios(size, age))).join(" | ")} |`,
    );
}
rmSync(folder, { recursive: true });
