/** Runs the simulation. Its first message is the compiled module. Then every request gets one reply, within a slice of time plus one step. */
import create from "#studio";
import type { CoreModule, Summary } from "../bindings/core.js";
import { instantiate } from "../bindings/wasm.js";
import { keeperOf, type ReadyFile } from "./ready-files.js";

export interface Request {
  /** Present when the design has changed. It has no errors. */
  text?: string;
  files: ReadyFile[];
  /** The names of blocks. */
  hidden: string[];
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

function serverOf(module: CoreModule): (request: Request) => void {
  const garden = new module.Garden();
  const ready = new module.ReadyFiles();
  const keep = keeperOf(ready);
  return ({ text, files, hidden, target, question }) => {
    keep(files);
    if (text !== undefined) garden.load(text, ready);
    garden.seek(target, sliceMilliseconds);
    const patch = garden.patch(hidden);
    const explanation = question.length > 0 ? garden.explain(question) : question;
    const reply: Reply = { patch, explanation, summary: garden.summary(), whyStopped: garden.whyStopped() };
    postMessage(reply, { transfer: [patch.buffer] });
  };
}

addEventListener(
  "message",
  ({ data }: MessageEvent<WebAssembly.Module>) => {
    const server = instantiate(create, data).then(serverOf);
    addEventListener(
      "message",
      (event: MessageEvent<Request>) => void server.then((answer) => answer(event.data)).catch(reportError),
    );
  },
  { once: true },
);
