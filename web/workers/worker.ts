/** Runs the simulation. Its first message is the compiled module. Then every request gets one reply, within a slice of time plus one step. */
import create from "#studio";
import type { CoreGarden, Summary } from "../bindings/core.js";
import { instantiate } from "../bindings/wasm.js";

export interface Request {
  /** Present when the design has changed. It has no errors. */
  text?: string;
  target: number;
  /** Empty, or a probe for a tip or agent to explain. */
  question: Uint8Array;
}

export interface Reply {
  patch: Uint8Array;
  summary: Summary;
  whyStopped: string;
  explanation: Uint8Array;
}

const sliceMilliseconds = 150;

async function answer(ready: Promise<CoreGarden>, { text, target, question }: Request): Promise<void> {
  const garden = await ready;
  if (text !== undefined) garden.load(text);
  garden.seek(target, sliceMilliseconds);
  const patch = garden.patch();
  const explanation = question.length > 0 ? garden.explain(question) : question;
  const reply: Reply = { patch, explanation, summary: garden.summary(), whyStopped: garden.whyStopped() };
  postMessage(reply, { transfer: [patch.buffer] });
}

addEventListener(
  "message",
  ({ data }: MessageEvent<WebAssembly.Module>) => {
    const ready = instantiate(create, data).then((module) => new module.Garden());
    addEventListener(
      "message",
      (event: MessageEvent<Request>) => void answer(ready, event.data).catch(reportError),
    );
  },
  { once: true },
);
