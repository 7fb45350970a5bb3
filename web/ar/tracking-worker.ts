/** Looks for the sheet in each picture that it is sent. Pictures go no further than this. */
import create from "#marker";
import { download, instantiate } from "../bindings/wasm.js";
import type { Picture } from "../bindings/marker.js";

const ready = download(new URL(FILES.marker, location.href))
  .then((bytes) => instantiate(create, bytes))
  .then((module) => new module.Finder());

addEventListener("message", ({ data }: MessageEvent<Picture>) => {
  ready
    .then((finder) => postMessage(finder.find(data.rgba, data.width, data.height, ...data.lens) ?? null))
    .catch(reportError);
});
