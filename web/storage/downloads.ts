import type { App } from "../ui/app.js";
import { element } from "../ui/dom.js";

export function fileNameOf(app: App): string {
  return (
    app.studio
      .title()
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 80) ?? "design"
  );
}

export function offerDownload(app: App, ending: string, content: Blob): void {
  saveAs(fileNameOf(app) + ending, content);
}

export function saveAs(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
