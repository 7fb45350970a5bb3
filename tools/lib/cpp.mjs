// The C++ files, and how a checker is to read them.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

/** @returns {string[]} */
export function cppFiles() {
  const all = ["src", "tests", "tools"].flatMap((root) =>
    readdirSync(root, { recursive: true, encoding: "utf8" }).map((file) => `${root}/${file}`),
  );
  return all.filter((file) => /\.[ch]pp$/.test(file)).sort();
}

/** @type {(preset: string) => string[]} Every include path and definition that the preset uses. */
function flagsOf(preset) {
  /** @type {{command: string}[]} */
  const commands = JSON.parse(readFileSync(`build/${preset}/compile_commands.json`, "utf8"));
  const flags = commands.flatMap(
    ({ command }) => command.match(/(?<= )(-I|-isystem |-D)(\\.|"[^"]*"|\S)+/g) ?? [],
  );
  return [...new Set(flags)].map((flag) => flag.replace(/^-isystem /, "-isystem").replace(/\\(.)|"/g, "$1"));
}

/** @type {{wasm: string[], native: string[]} | undefined} */
let known;

/** @type {(path: string) => boolean} */
export const isForWasm = (path) => /\/(gl|wasm)\//.test(path);

/** @type {(path: string) => string[]} */
export function flagsFor(path) {
  if (!known) {
    const sysroot = `${execFileSync("em-config", ["CACHE"], { encoding: "utf8" }).trim()}/sysroot`;
    const wasm = [
      "--target=wasm32-unknown-emscripten",
      `--sysroot=${sysroot}`,
      "-msimd128",
      ...flagsOf("wasm"),
    ];
    wasm.push(`-isystem${sysroot}/include/c++/v1`, `-isystem${sysroot}/include/compat`);
    known = { wasm, native: flagsOf("checked") };
  }
  return ["-std=c++20", ...(isForWasm(path) ? known.wasm : known.native)];
}

/** @type {<T>(items: T[], work: (item: T) => Promise<void>) => Promise<void>} On every core. */
export async function inParallel(items, work) {
  const queue = items.values();
  const take = async () => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, take));
}
