/** The link of a design that has files. Where it cannot be the design itself, the sender is shown what it is. */
import type { NamedBytes } from "../bindings/wasm.js";
import { inLab } from "../workers/lab-client.js";
import type { App } from "./app.js";
import { byId, setText } from "./dom.js";
import { sentence } from "./notices.js";
import { preview } from "./preview.js";

let watching = false;

function tellOutcome(app: App): void {
  const { summary, arrived } = app.simulation;
  const text = arrived ? `At step ${summary.step}, its digest is ${summary.digest}.` : "Growing…";
  if (app.lending && byId("share", HTMLDialogElement).open) setText(byId("share-digest", HTMLElement), text);
}

export async function linkWithFiles(
  app: App,
  sheet: HTMLDialogElement,
  text: string,
  linkOf: (text: string, files: NamedBytes[]) => string,
  wanted: () => boolean,
): Promise<string> {
  await app.readyFiles();
  const files = await app.files.usedBy(app.studio.fileNames());
  const shared = await inLab((lab) => lab.call("share", text, files), app.readyFiles);
  const address = linkOf(shared.text, shared.files);
  const link = app.module.readLink(address);
  if ("error" in link) throw new Error(link.error);
  if (!shared.changes || !wanted()) return address;
  byId("share-changes", HTMLElement).replaceChildren(...sentence(shared.changes));
  byId("share-version", HTMLElement).hidden = false;
  byId("share-whole", HTMLElement).hidden = true;
  // An offspring's has no picture: showing it would end the breeding.
  const isOwn = text === app.studio.text() && !app.module.breedingState(app.studio);
  byId("share-preview", HTMLElement).hidden = byId("share-digest", HTMLElement).hidden = !isOwn;
  if (!isOwn) return address;
  preview(app, sheet, link);
  app.studio.preview(false);
  app.studio.seek(link.step ?? app.studio.steps());
  setText(byId("share-digest", HTMLElement), "Growing…");
  if (!watching) app.watch(() => tellOutcome(app));
  watching = true;
  return address;
}
