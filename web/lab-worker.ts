/** Runs the `lab` module's long jobs, one call at a time. */
import create from "#lab";
import type { Jobs } from "./lab.js";
import { download, instantiate } from "./wasm.js";

const ready = download(new URL(FILES.lab, location.href))
  .then((bytes) => instantiate(create, bytes))
  .then((module) => [new module.Breeding(), new module.Steerer()] as Partial<Jobs>[]);

async function answer([name, ...values]: [keyof Jobs, ...unknown[]]): Promise<void> {
  const holder = (await ready).find((jobs) => name in jobs);
  const result = (holder?.[name] as (...given: unknown[]) => unknown).apply(holder, values);
  postMessage(result, { transfer: result instanceof Uint8Array ? [result.buffer] : [] });
}

addEventListener("message", (event: MessageEvent<[keyof Jobs, ...unknown[]]>) => {
  answer(event.data).catch(reportError);
});
