/** Colours for the text. What words mean is the core's business: this sees only their places. */
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

interface State {
  inBlock: boolean;
  /** Words so far in this statement. */
  words: number;
  timed: boolean;
  polygons: number;
}

function wordStyle(stream: StringStream, state: State): string | null {
  const place = state.words++;
  if (stream.match(/^[^;{}#"]*(->|=>|→)/, false)) return "typeName";
  if (!state.inBlock && stream.match(/^\s+[^\s{]+\s*\{/, false)) return "keyword";
  if (!state.inBlock && stream.match(/^\s*\{/, false)) return "typeName";
  if (place === 0) return state.timed ? "keyword" : "propertyName";
  return "typeName";
}

function token(stream: StringStream, state: State): string | null {
  if (stream.sol()) Object.assign(state, { words: 0, timed: false, polygons: 0 });
  if (stream.eatSpace()) return null;
  if (stream.match(/^#.*/)) return "comment";
  if (stream.match(/^"(\\.|[^"\\])*"?/)) return "string";
  if (stream.match(/^@\d*/)) {
    state.timed = true;
    return "keyword";
  }
  if (stream.match(/^(->|=>|→|[:*])/)) return "operator";
  if (stream.match(/^[-+]?[\d.][\d./]*(e[-+]?\d+)?/)) return "number";
  if (stream.match(/^[\p{L}_]([\p{L}\d_.]|-(?!>))*/u)) return wordStyle(stream, state);
  const mark = stream.next() ?? "";
  // A polygon's braces stand inside a block.
  if (state.inBlock && (mark === "{" || (mark === "}" && state.polygons > 0))) {
    state.polygons += mark === "{" ? 1 : -1;
    return "punctuation";
  }
  if (";{}".includes(mark))
    Object.assign(state, { words: 0, timed: false, inBlock: mark === ";" ? state.inBlock : mark === "{" });
  return "punctuation";
}

export const gardenLanguage: Extension = [
  StreamLanguage.define<State>({
    startState: () => ({ inBlock: false, words: 0, timed: false, polygons: 0 }),
    token,
    indent: (state, line, context) => (state.inBlock && !line.trimStart().startsWith("}") ? context.unit : 0),
    languageData: { commentTokens: { line: "#" }, indentOnInput: /^\s*\}$/ },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: "#6b7365", fontStyle: "italic" },
      { tag: tags.keyword, color: "#2c6633", fontWeight: "600" },
      { tag: tags.typeName, color: "#22291f", fontWeight: "600" },
      { tag: tags.propertyName, color: "#3a4536" },
      { tag: tags.number, color: "#1f5f94" },
      { tag: tags.string, color: "#9a4a1c" },
      { tag: tags.operator, color: "#9a3268", fontWeight: "600" },
      { tag: tags.punctuation, color: "#6b7365" },
    ]),
  ),
];
