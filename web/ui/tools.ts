/** Buttons for the studio's garden tools, and the words of its guided start. */
import type { App } from "./app.js";
import { button, byId, element, setPressed, setText } from "./dom.js";
import { offerDownload } from "../storage/downloads.js";
import { notify } from "./notices.js";
import { remember } from "../storage/preferences.js";
import { Pane, type Command, type Tool, type ToolState } from "../bindings/studio.js";

/** Tools that share a button of the palette. */
const buttonOfTool: Partial<Record<Tool, Tool>> = {
  "seed-row": "seed",
  trellis: "wire",
  pergola: "wire",
  arch: "wire",
  tie: "prune",
  train: "prune",
  volume: "braid",
  draw: "braid",
  sow: "meadow",
  pave: "meadow",
  mow: "meadow",
  weed: "meadow",
  paint: "meadow",
  erase: "meadow",
};

function showChoices(app: App, { selection, choices, hint, guideHeading }: Omit<ToolState, "reading">): void {
  const bar = byId("choices", HTMLElement);
  const focused = [...bar.querySelectorAll("button")].findIndex((one) => one === document.activeElement);
  const rows =
    choices.length > 0 ? [element("div", {}, ...(selection ? [element("strong", {}, selection)] : []))] : [];
  for (const { command, label, active, startsRow } of choices) {
    const onclick = app.does(() =>
      command === "image" ? byId("picker", HTMLInputElement).click() : app.studio.run(command),
    );
    if (startsRow) rows.push(element("div"));
    rows.at(-1)?.append(element("button", { ariaPressed: active ? "true" : null, onclick }, label));
  }
  const scrolled = new Map([...bar.children].map((row) => [row.firstChild?.textContent, row.scrollLeft]));
  bar.replaceChildren(...rows, ...(hint && !guideHeading ? [element("p", {}, hint)] : []));
  bar.hidden = bar.children.length === 0;
  for (const row of rows) row.scrollLeft = scrolled.get(row.firstChild?.textContent) ?? 0;
  bar.querySelectorAll("button")[focused]?.focus();
}

/** True once in a browser's life. */
function isFirstVisit(): boolean {
  return !remember("guide-offered") && remember("guide-offered", "1") !== undefined;
}

export function startGuide(app: App): void {
  byId("gallery", HTMLDialogElement).close();
  const link = app.module.readLink(app.module.guideLink());
  if ("error" in link || !app.open(link)) return;
  app.studio.beginGuide();
}

function connectGuide(app: App): void {
  const start = (): void => startGuide(app);
  button("start-guide", start);
  button(
    "skip",
    app.does(() => app.studio.run("skip")),
  );
  let mayOffer = !location.hash && !location.search.includes("embed");
  app.watchOpening(() => {
    const offer = mayOffer && isFirstVisit() ? "New here? Steer a plant with light, in three steps." : "";
    notify("welcome", offer, { label: "Try it", run: start });
    mayOffer = false;
  });
}

export function connectTools(app: App): void {
  const { studio } = app;
  const palette = byId("tools", HTMLElement);
  const buttons = [...palette.querySelectorAll<HTMLElement>("[data-command]")];
  for (const tool of buttons) tool.onclick = app.does(() => studio.run(tool.dataset.command as Command));
  const show = app.does((open: boolean): void => {
    palette.hidden = !open;
    setPressed(opener, open);
    if (!open) studio.run("select");
  });
  const opener = button("show-tools", () => show(palette.hidden));
  app.watchOpening(() => show(studio.hasGarden()));
  app.showTools = (): void => show(true);
  const words = button(
    "show-words",
    app.does(() => studio.run("words")),
  );
  const network = button(
    "show-network",
    app.does(() => studio.run("network")),
  );
  const look = button(
    "show-look",
    app.does(() => studio.run("look")),
  );
  connectGuide(app);

  let shown = "";
  app.watch(({ pane }) => {
    const csv = studio.takeCsv();
    if (csv) offerDownload(app, ".csv", new Blob(["\ufeff", csv], { type: "text/csv" }));
    const { reading, ...state } = studio.toolState();
    setText(byId("reading", HTMLElement), reading);
    const signature = JSON.stringify([state, pane]);
    if (signature === shown) return;
    shown = signature;
    for (const tool of buttons) {
      setPressed(
        tool,
        tool.dataset.command === "measures"
          ? pane === Pane.Measures
          : tool.dataset.command === (buttonOfTool[state.tool] ?? state.tool),
      );
    }
    showChoices(app, state);
    setPressed(look, state.tool === "look" || state.tool === "person");
    words.hidden = !state.hasWords;
    setPressed(words, pane === Pane.Words);
    network.hidden = !state.hasNetwork;
    setPressed(network, pane === Pane.Network);
    byId("over", HTMLElement).classList.toggle("beside-pane", pane !== Pane.None);
    byId("guide", HTMLElement).hidden = !state.guideHeading;
    setText(byId("guide-heading", HTMLElement), state.guideHeading);
    setText(byId("guide-advice", HTMLElement), state.guideAdvice);
    setText(byId("skip", HTMLElement), state.guideDone ? "Finish" : "Skip");
    notify("tools", state.complaint);
  });
}
