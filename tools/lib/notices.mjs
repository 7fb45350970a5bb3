// The licences of all that is shipped.
import { readdirSync, readFileSync } from "node:fs";

/** @type {(name: string, text: string) => string} */
const section = (name, text) => `${"=".repeat(78)}\n${name}\n\n${text.trim()}\n`;

/** @type {(name: string) => string} */
function packageNotice(name) {
  const folder = `node_modules/${name}`;
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (file) return section(name, readFileSync(`${folder}/${file}`, "utf8"));
  const { license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const terms = license === "MIT" ? readFileSync("LICENSE", "utf8").replace(/^[^]*?(?=Permission)/, "") : "";
  return section(name, `Copyright (c) ${author?.name ?? author}. ${license} licence.\n\n${terms}`);
}

/**
 * @param {string[]} inputs The paths of the files that were bundled.
 * @returns {string}
 */
export function notices(inputs) {
  const packages = new Set(
    inputs.flatMap((path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
  );
  return [
    section("Pleach", readFileSync("LICENSE", "utf8")),
    ...readdirSync("build/wasm/notices").map((name) =>
      section(name, readFileSync(`build/wasm/notices/${name}`, "utf8")),
    ),
    ...[...packages].sort().map(packageNotice),
  ].join("\n");
}
