import type { Link } from "../bindings/wasm.js";

/** The examples, in the gallery's order. Only what loads on demand may import this. */
export const examples = JSON.parse(EXAMPLES) as readonly (Record<
  "name" | "section" | "title" | "about" | "text" | "picture",
  string
> & {
  files: Record<string, string>;
})[];

export function linkOfExample({ text, files }: (typeof examples)[number]): Link {
  return {
    text,
    files: Object.entries(files).map(([name, content]) => ({
      name,
      bytes: new TextEncoder().encode(content),
    })),
  };
}
