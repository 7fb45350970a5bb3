// The examples, in the gallery's order.
import { readFileSync } from "node:fs";

/** @typedef {{name: string, section: string, title: string, about: string, text: string, path: string}} Example */

/**
 * An example's first line is a comment that describes it.
 * @returns {Example[]}
 */
export function readExamples() {
  /** @type {Record<string, string[]>} */
  const sections = JSON.parse(readFileSync("assets/gallery.json", "utf8"));
  return Object.entries(sections).flatMap(([section, names]) =>
    names.map((name) => {
      const path = `assets/examples/${name}.garden`;
      const text = readFileSync(path, "utf8");
      const title = /^title "(.*)"/m.exec(text)?.[1] ?? name;
      return { name, section, title, about: /^# (.*)/.exec(text)?.[1] ?? "", text, path };
    }),
  );
}
