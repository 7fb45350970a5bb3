/** Files that were dropped together are known by the ends of their paths, in lower case. */
import type { Blobs } from "../workers/lab-worker.js";

export const lastNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** The one whose path ends most like this one. Its last name at least must be the same. */
export function spareFor(spare: Blobs, path: string): Blob | undefined {
  const wanted = path.toLowerCase().split("/").reverse();
  let best: [number, Blob?] = [0];
  for (const [other, blob] of spare) {
    const names = other.toLowerCase().split("/").reverse();
    const shared = [...names, ""].findIndex((name, i) => name !== wanted[i]);
    if (shared > best[0]) best = [shared, blob];
  }
  return best[1];
}
