import { report } from "./notices.js";

/** An action whose code is loaded, and set up once, when it is first wanted. */
export function onDemand(name: string, load: () => Promise<() => void>): () => void {
  let loading: Promise<() => void> | undefined;
  return () =>
    void (loading ??= load()).then(
      (act) => act(),
      () => report(`${name} could not be loaded. Check the connection and reload.`),
    );
}
