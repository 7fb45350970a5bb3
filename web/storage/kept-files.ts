/** Designs' files in the browser's database, each once, under a hash of its content. Drafts name them by that. */

const table = "files";
/** A file that no draft names may be on its way into one, in another tab. */
const graceMilliseconds = 60_000;

interface Kept {
  blob: Blob;
  saved: number;
}

/** Resolves once the work has been committed. */
async function inDatabase<Value>(
  mode: IDBTransactionMode,
  work: (files: IDBObjectStore) => IDBRequest<Value>,
): Promise<Value> {
  const opening = indexedDB.open("pleach", 1);
  opening.onupgradeneeded = (): unknown => opening.result.createObjectStore(table);
  await new Promise((resolve, reject) => Object.assign(opening, { onsuccess: resolve, onerror: reject }));
  try {
    const transaction = opening.result.transaction(table, mode);
    const request = work(transaction.objectStore(table));
    await new Promise((resolve, reject) =>
      Object.assign(transaction, { oncomplete: resolve, onabort: reject }),
    );
    return request.result;
  } finally {
    opening.result.close();
  }
}

/** Rejects where storage is full or blocked. A page that is not served securely has no hashing, and takes a random name. */
export async function keepFile(blob: Blob): Promise<string> {
  const bytes = await blob.arrayBuffer();
  const hash = isSecureContext
    ? await crypto.subtle.digest("SHA-256", bytes)
    : crypto.getRandomValues(new Uint8Array(32)).buffer;
  const id = Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, "0")).join("");
  await inDatabase("readwrite", (files) => files.put({ blob, saved: Date.now() } satisfies Kept, id));
  return id;
}

export async function keptFile(id: string): Promise<Blob | undefined> {
  const kept = await inDatabase("readonly", (files) => files.get(id) as IDBRequest<Kept | undefined>).catch(
    () => undefined,
  );
  return kept?.blob;
}

export async function dropFilesBut(wanted: Set<string>): Promise<void> {
  const sweep = (files: IDBObjectStore): IDBRequest => {
    const walk = files.openCursor();
    walk.onsuccess = (): void => {
      const at = walk.result;
      if (at && !wanted.has(at.key as string) && Date.now() - (at.value as Kept).saved > graceMilliseconds)
        at.delete();
      at?.continue();
    };
    return walk;
  };
  await inDatabase("readwrite", sweep).catch(() => undefined);
}
