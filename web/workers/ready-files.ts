/** A worker's side of the files that have been read for a design. */
import type { ReadyFiles } from "../bindings/core.js";

/** A file as the `lab` module has read it. A blob costs nothing to post, and may be kept on disk. */
export interface ReadyFile {
  name: string;
  /** Differs for each reading. */
  id: number;
  blob: Blob;
}

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

export function bytesOf(blob: Blob): Uint8Array<ArrayBuffer> {
  return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
}

/** Returns a function that makes `files` hold just these. */
export function keeperOf(files: ReadyFiles): (wanted: ReadyFile[]) => void {
  let held: ReadyFile[] = [];
  return (wanted) => {
    const lacks = (list: ReadyFile[], file: ReadyFile): boolean =>
      !list.some(({ id, name }) => id === file.id && name === file.name);
    for (const file of held) if (lacks(wanted, file)) files.attach(file.name, undefined);
    for (const file of wanted) if (lacks(held, file)) files.attach(file.name, bytesOf(file.blob));
    held = wanted;
  };
}
