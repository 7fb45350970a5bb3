/** Serves the studio's breeding grid with a worker, and lays its controls over the tiles. */
import type { App } from "../app.js";
import { button, byId, element, setText } from "../dom.js";
import { causeOf, Lab } from "../../workers/lab-client.js";
import { report } from "../notices.js";
import type { BreedingState } from "../../bindings/studio.js";

function tileControls(app: App, tile: number, share: (text: string) => void): HTMLElement {
  const name = `design ${tile + 1}`;
  const rating = element("input", {
    type: "range",
    min: "0",
    max: "10",
    value: "0",
    ariaLabel: `Rating of ${name}`,
  });
  rating.oninput = app.does(() => app.studio.run(`rate ${tile} ${rating.value}`));
  const open = element(
    "button",
    { ariaLabel: `Open ${name}`, onclick: app.does(() => app.studio.run(`take ${tile}`)) },
    "Open",
  );
  const link = element(
    "button",
    { ariaLabel: `Share ${name}`, onclick: () => share(app.module.broodTexts(app.studio)[tile] ?? "") },
    "Share",
  );
  return element("li", {}, element("div", {}, open, link), element("div", {}, rating, element("output")));
}

function showControls(state: BreedingState | undefined): void {
  document.body.classList.toggle("breeding", state !== undefined);
  if (!state) return;
  const tiles = byId("tiles", HTMLElement);
  tiles.style.gridTemplateColumns = `repeat(${state.columns}, minmax(0, 1fr))`;
  tiles.inert = byId("brood-next", HTMLButtonElement).disabled = state.waiting;
  byId("brood-earlier", HTMLButtonElement).disabled = state.waiting || state.generation < 2;
  setText(
    byId("brood-status", HTMLElement),
    state.waiting ? "Breeding…" : `Generation ${state.generation}. Tap your favourites.`,
  );
  [...tiles.children].forEach((tile, i) => {
    const rating = String(state.ratings[i] ?? 0);
    tile.classList.toggle("rated", rating !== "0");
    for (const part of tile.querySelectorAll<HTMLInputElement>("input, output"))
      if (part.value !== rating) part.value = rating;
  });
}

export function serveBreedingGrid(app: App, share: (text: string) => void): void {
  const { module, studio } = app;
  byId("tiles", HTMLElement).append(
    ...Array.from({ length: 12 }, (_, tile) => tileControls(app, tile, share)),
  );
  for (const [id, command] of Object.entries({
    next: "breed",
    earlier: "earlier",
    regrow: "regrow",
    close: "close",
  } as const))
    button(
      `brood-${id}`,
      app.does(() => studio.run(command)),
    );

  let lab = new Lab(app.readyFiles);
  let served = { revision: -1, layout: "" };
  let busy = false;
  const serve = async ({ revision, waiting, ratings, layout }: BreedingState): Promise<void> => {
    const fresh = revision !== served.revision;
    served = { revision, layout: layout.join() };
    if (waiting) {
      const texts = await lab.call(
        "nextBrood",
        module.broodTexts(studio),
        ratings,
        crypto.getRandomValues(new Uint32Array(1))[0] ?? 0,
      );
      if (module.breedingState(studio)?.revision === revision) module.deliverBrood(studio, texts);
      return;
    }
    if (fresh) await lab.call("plant", module.broodTexts(studio));
    module.receiveBrood(studio, await lab.call("showBrood", layout));
  };
  app.watch(() => {
    const state = module.breedingState(studio);
    showControls(state);
    if (!state || busy || (state.revision === served.revision && state.layout.join() === served.layout))
      return;
    busy = true;
    serve(state)
      .catch((error: unknown) => {
        lab.close();
        lab = new Lab(app.readyFiles);
        studio.run("close");
        report(`Cannot breed: ${causeOf(error)}`);
      })
      .finally(app.does(() => void (busy = false)));
  });
}
