import create from "#marker";
import type { App } from "../ui/app.js";
import { offerDownload } from "../storage/downloads.js";
import { download, instantiate } from "../bindings/wasm.js";

export async function offerSheet(app: App, link: string): Promise<void> {
  const module = await instantiate(create, await download(FILES.marker));
  offerDownload(
    app,
    "-sheet.svg",
    new Blob([module.sheet(app.studio.title(), link)], { type: "image/svg+xml" }),
  );
}
