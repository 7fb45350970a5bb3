/** Sorts out files that have been dropped or chosen: a bundle, a design with its files, a model, or what one lacks. */
import type { App } from "../ui/app.js";
import { Job } from "../ui/job-card.js";
import { report } from "../ui/notices.js";
import { importSite } from "../ui/site/importing.js";
import { DesignFiles } from "./design-files.js";
import { type Blobs, lastNameOf, spareFor } from "./spare.js";

const models = /\.(glb|gltf|obj|stl|ply|3dm|ifc)$/i;
const otherModels = /\.(fbx|skp|dwg|dxf|rvt|pln|blend|dae|3ds|max|usd[acz]?|stp|step|igs|iges|las|laz|e57)$/i;
const sideFiles = /\.(mtl|bin)$/i;

type OpenPlain = (file: File, beside?: DesignFiles) => Promise<void>;

/** Copies, since a file on disk may change or go while it is open here. */

async function copiesOf(files: Blobs): Promise<Blobs> {
  const copies: Blobs = new Map();
  for (const [path, file] of files)
    copies.set(path, file instanceof File ? await new Response(file.stream()).blob() : file);
  return copies;
}

/** Returns whether the open design lacked any of them. */
async function supply(app: App, files: Blobs): Promise<boolean> {
  await app.readyFiles();

  const failed = [...app.files.readings].flatMap(([name, reading]) =>
    "fault" in reading && app.studio.fileNames().includes(name) ? reading.asked : [],
  );
  const wanted = [...app.files.lacking, ...failed].filter((path) => spareFor(files, path));
  const brings = (path: string): boolean =>
    wanted.some((other) => lastNameOf(other).toLowerCase() === lastNameOf(path).toLowerCase());
  if (wanted.length === 0 || [...files.keys()].some((path) => models.test(path) && !brings(path)))
    return false;
  const copies = (app.files.spare = await copiesOf(files));
  for (const path of wanted) app.files.put(path, spareFor(copies, path) ?? new Blob());
  app.files.quiet = false;
  await app.readyFiles();
  app.keepWork(true);
  app.redraw();
  return true;
}

/** It is read first, so that a faulty one changes nothing. */
function useWeather(app: App, name: string, files: Blobs): void {
  const job = new Job(app, `Reading ${name}`);
  job.run(async () => {
    const brought = Object.assign(new DesignFiles(), { spare: files });
    const reading = await brought.read(name, name, () => job.lab({ bare: true }));
    if ("fault" in reading) return reading.fault;
    Job.dismiss();
    app.files.take(brought);
    app.rewrite(app.module.withWeather(app.studio.text(), name));
    app.redraw();
    return "";
  });
}

function unpack(app: App, name: string, zip: Blob, openPlain: OpenPlain): void {
  const job = new Job(app, `Opening ${name}`);
  job.run(async () => {
    const { text, files } = await job.lab({ bare: true }).call("unpack", zip, /\.pleach$/i.test(name));
    Job.dismiss();
    if (text === undefined) await takeIn(app, files, openPlain);
    else app.open({ text }, undefined, { files: Object.assign(DesignFiles.of(files), { spare: files }) });
    return "";
  });
}

async function sortOut(app: App, files: Blobs, openPlain: OpenPlain): Promise<void> {
  const find = (pattern: RegExp): [string, Blob] | undefined =>
    [...files].find(([path]) => pattern.test(path));
  const large = [...files].find(([, { size }]) => size > app.module.mostFileBytes);
  if (large)
    return report(
      `Cannot open \`${large[0]}\`: it is larger than the limit of ${app.module.mostFileBytes >> 20} MiB`,
    );
  const asFile = ([path, blob]: [string, Blob]): File =>
    new File([blob], lastNameOf(path), { type: blob.type });
  const bundle = find(/\.pleach$/i) ?? (files.size === 1 ? find(/\.zip$/i) : undefined);
  if (bundle) return unpack(app, lastNameOf(bundle[0]), bundle[1], openPlain);
  const design = find(/\.garden$/i);
  if (design) {
    const beside = new DesignFiles();
    beside.spare = await copiesOf(files);
    return openPlain(asFile(design), beside);
  }
  if (await supply(app, files)) return;
  const model = find(models);
  if (model) return importSite(app, model[0], await copiesOf(files));
  const weather = find(/\.epw$/i);
  if (weather) return useWeather(app, lastNameOf(weather[0]), await copiesOf(files));
  const table = find(/\.(csv|tsv|xlsx?|ods)$/i);
  if (table) return (await import("../ui/fit/dialog.js")).openFit(app, asFile(table));
  const [grammar, view] = [find(/\.l$/i), find(/\.v$/i)];
  if (grammar && view)
    return openPlain(await (await import("../ui/import/importer.js")).withView(asFile(grammar), view[1]));
  const [first] = files;
  if (!first) return report("There is nothing in it.");
  const other = find(otherModels);
  if (other)
    return report(
      `Cannot open \`${other[0]}\`: export it from its program as GLB, OBJ, STL, PLY, 3DM or IFC`,
    );
  if (sideFiles.test(first[0])) return report(`\`${first[0]}\` belongs to a model; drop the two together`);
  return openPlain(asFile(first));
}

export async function takeIn(app: App, files: Blobs, openPlain: OpenPlain): Promise<void> {
  await sortOut(app, files, openPlain).catch(() =>
    report(`Cannot read \`${[...files.keys()].join("`, `")}\`. Is it a folder?`),
  );
}
