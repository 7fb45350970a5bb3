// Runs clang-tidy on every C++ file. Each run spends a quarter of a minute on the libraries' headers, so many
// folders are one translation unit, and their private names must differ.
import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { cppFiles, flagsFor, inParallel, isForWasm } from "./cpp.mjs";

const together = [
  ["base", "language", "shapes", "scene"],
  ["growth", "models", "world"],
  ["render", "studio"],
];

/** @type {(file: string) => string} */
function unitOf(file) {
  const [root = "", folder = ""] = file.split("/");
  if (isForWasm(file)) return "src/wasm";
  return root === "src" ? `src/${together.find((folders) => folders.includes(folder))?.[0] ?? "rest"}` : root;
}

/** @type {Map<string, string[]>} */
const units = new Map();
for (const file of cppFiles()) {
  const unit = unitOf(file);
  if (file.endsWith(".cpp")) units.set(unit, [...(units.get(unit) ?? []), resolve(file)]);
}

mkdirSync("build/tidy", { recursive: true });
await inParallel([...units].reverse(), async ([unit, files]) => {
  const source = `build/tidy/${unit.replaceAll("/", "-")}.cpp`;
  writeFileSync(source, files.map((file) => `#include "${file}"\n`).join(""));
  const flags = ["-Wall", "-Wextra", "-Wno-missing-field-initializers", ...flagsFor(`${unit}/`)];
  await promisify(execFile)("clang-tidy", ["--quiet", source, "--", ...flags], { maxBuffer: 1 << 26 }).catch(
    (error) => {
      console.error(error.stdout || error);
      process.exitCode = 1;
    },
  );
});
