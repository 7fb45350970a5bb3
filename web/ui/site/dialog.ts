/** Shows a model beside a person, so that its units and its way up can be put right before it is added. */
import type { SiteFacts } from "../../bindings/lab.js";
import type { DesignFiles } from "../../storage/design-files.js";
import { lastNameOf } from "../../storage/spare.js";
import type { App } from "../app.js";
import { byId, element, setText } from "../dom.js";
import { sentence } from "../notices.js";
import { preview } from "../preview.js";

export interface Newcomer {
  name: string;
  files: DesignFiles;
  facts: SiteFacts;
  /** Parts that were hidden in its own program. */
  omit: string[];
  /** The compass heading of -z, where its file says. */
  heading?: number;
  /** The name of a weather file that came with it. */
  weather?: string;
}

const metresIn: Record<string, number> = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };

const up = byId("site-up", HTMLSelectElement);
const units = byId("site-units", HTMLSelectElement);
const ground = byId("site-ground", HTMLInputElement);
const heading = byId("site-north", HTMLInputElement);
const upAxis = (): 1 | 2 => (up.value === "y" ? 1 : 2);

function describe({ min, max, triangles, points }: SiteFacts): string {
  const metres = (axis: 0 | 1 | 2): string =>
    String(Number(((max[axis] - min[axis]) * (metresIn[units.value] ?? 1)).toPrecision(3)));
  const count =
    points > 0 ? `${points.toLocaleString("en")} points` : `${triangles.toLocaleString("en")} triangles`;
  return `${metres(0)} × ${metres(upAxis() === 1 ? 2 : 1)} m, and ${metres(upAxis())} m high. ${count}.`;
}

export function showSiteDialog(app: App, newcomer: Newcomer): void {
  const { name, files, facts, omit, weather } = newcomer;
  const { module, studio } = app;
  const sheet = byId("site", HTMLDialogElement);
  const guessedOrigin = (): number[] => [...facts.origins[upAxis() === 1 ? 0 : 1]];
  const addedTo = (text: string): string => {
    const origin = guessedOrigin();
    if (ground.validity.valid) origin[upAxis()] = Number(ground.value.replace(",", "."));
    const written = origin.map((number) => Number(number.toPrecision(13))).join(" ");
    return module.withSite(text, { file: name, up: up.value, units: units.value, origin: written, omit });
  };
  const underItsSky = (text: string): string => {
    const turned = heading.value
      ? module.withSetting(text, "heading", heading.value.replace(",", "."))
      : text;
    return weather === undefined ? turned : module.withWeather(turned, weather);
  };
  const guessGround = (): void =>
    void (ground.value = String(Number(guessedOrigin()[upAxis()]?.toPrecision(13))));
  const update = app.does(() => {
    setText(byId("site-facts", HTMLElement), describe(facts));
    studio.type(addedTo(""));
    studio.frameGrowth();
  });

  app.endLoan();
  const own = studio.text();
  const sound = studio.diagnostics().length === 0;
  const isOwnWork = app.drafts.hasCurrent || studio.fileNames().length > 0;
  const older = studio.fileNames().find((other) => lastNameOf(other) === lastNameOf(name));
  up.value = facts.up;
  units.value = facts.units;
  heading.value = newcomer.heading?.toFixed(1).replace(".0", "") ?? "";
  guessGround();
  setText(byId("site-heading", HTMLElement), lastNameOf(name));
  byId("site-guessed", HTMLElement).hidden = facts.stated;
  byId("site-warnings", HTMLElement).replaceChildren(
    ...facts.warnings.map((warning) => element("li", {}, ...sentence(warning))),
  );
  const end = preview(app, sheet, { text: addedTo(""), step: 0 }, files);
  studio.preview(true);
  update();
  up.onchange = (): void => {
    guessGround();
    update();
  };
  units.onchange = ground.onchange = update;
  byId("site-person", HTMLElement).onclick = app.does(() => studio.lookAtPerson());

  const change = (text: string): void => {
    app.files.take(files);
    app.files.quiet = true;
    app.rewrite(underItsSky(text));
    studio.frameGrowth();
  };
  const ways = {
    new: (): void => {
      if (app.open({ text: underItsSky(addedTo("")), step: 0 }, undefined, { files })) app.keepWork(true);
    },
    add: sound && ((): void => change(addedTo(own))),
    replace: sound && older !== undefined && ((): void => change(module.withFileReplaced(own, older, name))),
  };
  const likeliest = ways.replace ? "replace" : ways.add && isOwnWork ? "add" : "new";
  sheet.showModal();
  for (const [way, act] of Object.entries(ways)) {
    const choice = byId(`site-${way}`, HTMLButtonElement);
    choice.hidden = !act;
    choice.onclick = app.does(() => {
      if (!act || !ground.reportValidity() || !heading.reportValidity()) return;
      end();
      act();
      app.showTools();
    });
    if (choice.classList.toggle("primary", way === likeliest)) choice.focus();
  }
}
