// Runs clang-tidy on every C++ file. As in the build, the files of a folder are one translation unit.
import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { promisify } from "node:util";
import { cppFiles, flagsFor, inParallel } from "./cpp.mjs";

/** @type {Map<string, string[]>} */
const units = new Map();
for (const file of cppFiles()) {
  const unit = file.startsWith("tests/") ? "tests" : dirname(file);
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
