/** Runs the `lab` module's long jobs, one call at a time. */
import create from "#lab";
import type { Exporter, Jobs, LabModule } from "../bindings/lab.js";
import { download, instantiate } from "../bindings/wasm.js";

function exporter(module: LabModule): Exporter {
  const report = (share: number): void => postMessage({ share });
  return {
    export(text, step, format, options) {
      const garden = new module.Garden();
      garden.load(text);
      for (; garden.step() < step && !garden.whyStopped(); report((0.3 * garden.step()) / step))
        garden.seek(step, 100);
      return module.exportGarden(garden, format, options, (share) => report(0.3 + 0.7 * share));
    },
  };
}

const ready = download(new URL(FILES.lab, location.href))
  .then((bytes) => instantiate(create, bytes))
  .then((module) => [new module.Breeding(), new module.Steerer(), exporter(module)] as Partial<Jobs>[]);

async function answer([name, ...values]: [keyof Jobs, ...unknown[]]): Promise<void> {
  const holder = (await ready).find((jobs) => name in jobs);
  const result = (holder?.[name] as (...given: unknown[]) => unknown).apply(holder, values);
  postMessage({ result }, { transfer: result instanceof Uint8Array ? [result.buffer] : [] });
}

addEventListener("message", (event: MessageEvent<[keyof Jobs, ...unknown[]]>) => {
  answer(event.data).catch(reportError);
});
