import { settleAt, summary } from "./page.mjs";

/** Drops files on the view, from a map of their names to their contents. */
export function drop(page, files) {
  return page.evaluate(
    (entries) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of entries)
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      document.querySelector("#view").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
  );
}

/** Where a point of the design is, once the view has come to rest. */
export async function pixelAtRest(page, point) {
  await settleAt(page, (await summary(page)).step);
  return page.evaluate((at) => window.pleach.pixelOf(...at), point);
}
