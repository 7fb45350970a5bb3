// Checks that each C++ file includes the standard headers that it uses, and that those of the last five commits
// compile alone. The build cannot tell: it compiles many as one, and one library's headers bring in what another's do not. `--fix` adds the standard headers that are missing.
import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { promisify } from "node:util";
import { cppFiles, flagsFor, inParallel, isForWasm } from "./cpp.mjs";

const inStd = {
  algorithm:
    "min max clamp sort stable_sort find find_if count count_if any_of all_of none_of copy copy_n copy_if fill fill_n for_each min_element max_element lower_bound upper_bound binary_search mismatch nth_element partition_point remove_copy replace replace_if reverse rotate transform unique equal",
  array: "array",
  atomic: "atomic",
  bitset: "bitset",
  cmath:
    "sqrt cbrt floor ceil round fmod remainder isfinite isnan hypot pow exp exp2 log log2 log10 sin cos tan asin acos atan atan2 lerp",
  cstdio: "FILE fopen fclose fread ferror fprintf fflush",
  cstdlib: "abort getenv",
  cstring: "memcpy memcmp memset strerror",
  deque: "deque",
  filesystem: "filesystem",
  fstream: "ifstream ofstream",
  functional: "function",
  initializer_list: "initializer_list",
  iterator: "back_inserter",
  limits: "numeric_limits",
  map: "map",
  memory: "shared_ptr unique_ptr make_shared make_unique",
  numeric: "accumulate iota",
  optional: "optional nullopt",
  ostream: "ostream",
  set: "set",
  span: "span",
  sstream: "istringstream ostringstream stringstream",
  string: "string to_string",
  string_view: "string_view u16string_view",
  thread: "thread jthread",
  tuple: "tuple tie",
  type_traits: "is_trivially_copyable_v remove_reference_t",
  unordered_map: "unordered_map",
  unordered_set: "unordered_set",
  utility: "pair move exchange forward swap",
  vector: "vector",
};

/** @type {[string, RegExp][]} */
const headers = Object.entries(inStd).map(([header, names]) => [
  header,
  new RegExp(`\\bstd::(${names.replaceAll(" ", "|")})\\b`),
]);
headers.push(
  ["cstdint", /\b(u?int\d+_t|U?INT\d+_MAX|SIZE_MAX)\b/],
  ["cstddef", /\b(size_t|ptrdiff_t|offsetof)\b/],
);

/** @type {(file: string) => string[]} What its own header includes counts for a source file too. */
function missingFrom(file) {
  const text = readFileSync(file, "utf8");
  const own = file.replace(/\.cpp$/, ".hpp");
  const included = text + (existsSync(own) ? readFileSync(own, "utf8") : "");
  const code = text.replace(/\/\/.*/g, "");
  return headers.flatMap(([header, use]) =>
    use.test(code) && !included.includes(`#include <${header}>`) ? [header] : [],
  );
}

/** @type {(file: string, header: string) => void} */
function include(file, header) {
  const text = readFileSync(file, "utf8");
  const line = `#include <${header}>\n`;
  const own = file.replace(/^\w+\/|\.cpp$/g, "");
  const other = new RegExp(`^(#include "(?!${own}\\.hpp)|namespace |#if)`, "m");
  const standard = /^#include <\w+>/m;
  const joins = standard.test(text) && !/^#if/m.test(text.slice(0, text.search(standard)));
  writeFileSync(file, joins ? text.replace(standard, `${line}$&`) : text.replace(other, `${line}\n$&`));
}

const fixes = process.argv.includes("--fix");
for (const file of cppFiles()) {
  for (const header of missingFrom(file)) {
    if (fixes) include(file, header);
    if (!fixes) console.error(`${file} uses <${header}>, and does not include it`);
    process.exitCode ||= fixes ? 0 : 1;
  }
}

/** @type {(file: string, header: string) => boolean} */
function reaches(file, header) {
  const pending = new Set([file]);
  for (const path of pending) {
    for (const [, name] of readFileSync(path, "utf8").matchAll(/^#include "(.*\.hpp)"/gm))
      pending.add(`src/${name}`);
  }
  return file !== header && pending.has(header);
}

/** @type {(flags: string[]) => Promise<void>} */
async function compile(flags) {
  await promisify(execFile)("clang++", ["-w", ...flags]).catch((error) => {
    console.error(error.stderr || error);
    process.exitCode = 1;
  });
}

/** @type {() => (file: string) => boolean} Without a history, or with `--all`, that is every file. */
function changedLately() {
  const git = (/** @type {string[]} */ ...words) => spawnSync("git", words, { encoding: "utf8" });
  const changed = git("diff", "--name-only", "HEAD~5");
  if (changed.status !== 0 || process.argv.includes("--all")) return () => true;
  const names = changed.stdout + git("ls-files", "--others", "--exclude-standard").stdout;
  return (file) => names.includes(file.slice(0, -3));
}

// Most files include one of these anyway, so each is compiled once. The larger come first.
const common = [
  "src/studio/workspace.hpp",
  "src/growth/model.hpp",
  "src/scene/scene_view.hpp",
  "src/language/design.hpp",
  "src/base/vectors.hpp",
];
/** @type {(header: string) => string} */
const precompiled = (header) => `build/includes/${basename(header)}.pch`;

if (!fixes) {
  mkdirSync("build/includes", { recursive: true });
  await inParallel(common, (header) =>
    compile([
      "-xc++-header",
      "-fpch-instantiate-templates",
      ...flagsFor(header),
      header,
      "-o",
      precompiled(header),
    ]),
  );
  const lately = changedLately();
  // A header that a source file of its name includes first is checked with that.
  const alone = cppFiles().filter(
    (file) =>
      file.startsWith("src/") &&
      !(file.endsWith(".hpp") && existsSync(file.replace(/hpp$/, "cpp"))) &&
      lately(file),
  );
  await inParallel(alone, (file) => {
    const own = file.replace(/cpp$/, "hpp");
    const header = isForWasm(file)
      ? undefined
      : common.find((name) => reaches(existsSync(own) ? own : file, name));
    const start = header ? ["-include-pch", precompiled(header)] : [];
    return compile(["-xc++", "-fsyntax-only", ...start, ...flagsFor(file), file]);
  });
}
