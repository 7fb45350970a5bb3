// Runs clang-tidy on every C++ file. As in the build, the files of a folder are one translation unit.
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";
import { promisify } from "node:util";

/** @type {(preset: string) => string[]} Every include path and definition that the preset uses. */
function flagsOf(preset) {
  /** @type {{command: string}[]} */
  const commands = JSON.parse(readFileSync(`build/${preset}/compile_commands.json`, "utf8"));
  const flags = commands.flatMap(
    ({ command }) => command.match(/(?<= )(-I|-isystem |-D)(\\.|"[^"]*"|\S)+/g) ?? [],
  );
  return [...new Set(flags)].map((flag) => flag.replace(/^-isystem /, "-isystem").replace(/\\(.)|"/g, "$1"));
}

const sysroot = `${execFileSync("em-config", ["CACHE"], { encoding: "utf8" }).trim()}/sysroot`;
const wasm = ["--target=wasm32-unknown-emscripten", `--sysroot=${sysroot}`, "-msimd128", ...flagsOf("wasm")];
wasm.push(`-isystem${sysroot}/include/c++/v1`, `-isystem${sysroot}/include/compat`);
const native = flagsOf("native");

/** @type {Map<string, string[]>} */
const units = new Map();
for (const root of ["src", "tests", "tools"]) {
  for (const file of readdirSync(root, { recursive: true, encoding: "utf8" }).sort()) {
    const unit = root === "tests" ? root : `${root}/${dirname(file)}`;
    if (file.endsWith(".cpp")) units.set(unit, [...(units.get(unit) ?? []), resolve(root, file)]);
  }
}

mkdirSync("build/tidy", { recursive: true });
const queue = [...units].reverse();

/** @returns {Promise<void>} */
async function work() {
  for (let next; (next = queue.shift());) {
    const [unit, files] = next;
    const source = `build/tidy/${unit.replaceAll("/", "-")}.cpp`;
    writeFileSync(source, files.map((file) => `#include "${file}"\n`).join(""));
    const flags = /\/(gl|wasm)$/.test(unit) ? wasm : native;
    await promisify(execFile)(
      "clang-tidy",
      [
        "--quiet",
        source,
        "--",
        "-std=c++20",
        "-Wall",
        "-Wextra",
        "-Wno-missing-field-initializers",
        ...flags,
      ],
      { maxBuffer: 1 << 26 },
    ).catch((error) => {
      console.error(error.stdout || error);
      process.exitCode = 1;
    });
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));
