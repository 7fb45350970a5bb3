import type { App } from "../ui/app.js";
import { report } from "../ui/notices.js";
import { causeOf, inLab } from "../workers/lab-client.js";
import { fileNameOf, saveAs } from "./downloads.js";

/** As a `.garden` file, or with its files as a `.pleach`. A text with errors may name any of them. */
export async function saveDesign(app: App): Promise<void> {
  app.endLoan();
  const { studio, files } = app;
  const [text, name, names, faulty] = [
    studio.text(),
    fileNameOf(app),
    studio.fileNames(),
    studio.diagnostics().length > 0,
  ];
  const deliver = (ending: string, content: BlobPart): void => {
    saveAs(name + ending, new Blob([content], { type: "application/octet-stream" }));
    if (studio.text() === text) app.markSaved();
  };
  if (files.paths.length === 0 || (names.length === 0 && !faulty)) return deliver(".garden", text);
  try {
    await app.readyFiles();
    const blobs = await (faulty ? files.blobs() : files.usedBy(names));
    deliver(".pleach", await inLab((lab) => lab.call("pack", text, blobs)));
  } catch (error) {
    report(`Cannot save it with its files: ${causeOf(error)}`, {
      label: "Save the text",
      run: () => deliver(".garden", text),
    });
  }
}
