/** The examples, in the gallery's order. Only what loads on demand may import this. */
export const examples = JSON.parse(EXAMPLES) as readonly Record<
  "name" | "section" | "title" | "about" | "text" | "picture",
  string
>[];
