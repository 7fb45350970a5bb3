/** Grammars in other notations, and the card on which the person corrects what was assumed. Loaded on demand. */
import create from "#lab";
import type { App } from "./app.js";
import { byId, element } from "./dom.js";
import type { Dialect, Imported } from "../bindings/lab.js";
import { sentence } from "./notices.js";
import { download, instantiate } from "../bindings/wasm.js";

const lab = await instantiate(create, await download(FILES.lab));

const dialects: Record<Dialect, string> = {
  abop: "ABOP or cpfg",
  fractint: "Fractint",
  wikipedia: "Wikipedia",
  bourke: "Bourke",
  inkscape: "Inkscape",
  agents: "Gardener agents",
};

function picker(
  label: string,
  options: [string, string][],
  chosen: string,
  choose: (value: string) => void,
): HTMLElement {
  const select = element(
    "select",
    { ariaLabel: label },
    ...options.map(([value, text]) => element("option", { value }, text)),
  );
  select.value = chosen;
  select.onchange = (): void => {
    choose(select.value);
    document.querySelector<HTMLElement>(`#import [aria-label="${label}"]`)?.focus();
  };
  return element("label", {}, label, select);
}

function show(app: App, source: string, dialect: Dialect, entry: string): void {
  const result = lab.importGrammar(source, dialect, entry);
  if ("text" in result && !app.open(result)) return;
  const { entries, notes }: Pick<Imported, "entries" | "notes"> =
    "text" in result ? result : { entries: [], notes: [] };
  const card = byId("import", HTMLElement);
  const controls = [
    picker("Read as", Object.entries(dialects), dialect, (value) => show(app, source, value as Dialect, "")),
  ];
  if ("text" in result && entries.length > 1)
    controls.push(
      picker(
        "Entry",
        entries.map((name) => [name, name]),
        result.entry,
        (name) => show(app, source, dialect, name),
      ),
    );
  const lines =
    "error" in result ? [result.error] : notes.map(({ line, message }) => `line ${line}: ${message}`);
  card.replaceChildren(
    element(
      "div",
      {},
      ...controls,
      element("button", { ariaLabel: "Dismiss", onclick: () => (card.hidden = true) }, "×"),
    ),
    element(
      "ul",
      { tabIndex: 0, hidden: lines.length === 0 },
      ...lines.map((line) => element("li", {}, ...sentence(line))),
    ),
  );
  card.hidden = false;
}

/** Returns false if the text is no grammar that we know. */
export function importGrammar(app: App, source: string): boolean {
  const dialect = lab.dialectOf(source);
  if (dialect) show(app, source, dialect, "");
  return dialect !== "";
}
