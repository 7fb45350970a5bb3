/** Files that were dropped together are known by the ends of their paths, in lower case. */

/** Files, by their paths. */
export type Blobs = Map<string, Blob>;

export const lastNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** A Mac writes an accent apart from its letter. */
const namesFromLast = (path: string): string[] => path.normalize().toLowerCase().split("/").reverse();

/** The one whose path ends most like this one. Its last name at least must be the same. */
export function spareFor(spare: Blobs, path: string): Blob | undefined {
  const wanted = namesFromLast(path);
  let best: [number, Blob?] = [0];
  for (const [other, blob] of spare) {
    const names = namesFromLast(other);
    const shared = [...names, ""].findIndex((name, i) => name !== wanted[i]);
    if (shared > best[0]) best = [shared, blob];
  }
  return best[1];
}
