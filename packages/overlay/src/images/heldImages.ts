import { randomKey } from '../state/randomKey.ts';

// The images of drafts. They wait in IndexedDB, as they would use up the app's share of session storage.

/** Those of a tab that was closed are cleared away after this. */
const KEPT_FOR_MS = 7 * 24 * 3_600_000;
const STORE = 'images';

const inMemory = new Map<string, Blob>();

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Storage may be blocked or full. The image then lasts until the page is reloaded. */
async function inStore<Result>(
  use: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result | undefined> {
  try {
    const opening = indexedDB.open('margo');
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await settled(opening);
    const store = database.transaction(STORE, 'readwrite').objectStore(STORE);
    database.close();
    store.delete(IDBKeyRange.upperBound(String(Date.now() - KEPT_FOR_MS)));
    return await settled(use(store));
  } catch {
    return undefined;
  }
}

export async function holdImage(image: Blob): Promise<string> {
  const id = `${Date.now()}-${randomKey()}`;
  inMemory.set(id, image);
  await inStore((store) => store.put(image, id));
  return id;
}

export async function heldImage(id: string): Promise<Blob | undefined> {
  return inMemory.get(id) ?? inStore<Blob | undefined>((store) => store.get(id));
}

export function dropImage(id: string): void {
  inMemory.delete(id);
  inStore((store) => store.delete(id));
}
