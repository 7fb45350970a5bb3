import create from "#core";
import bytes from "#core-bytes";
import type { Agents, BraidReport, CoreGarden, CoreModule, Segments, Summary } from "../core.js";
import { type Diagnostic, instantiate, type Link } from "../wasm.js";

export type { Agents, BraidReport, Diagnostic, Segments, Summary };

/** A design that cannot be opened. The message lists every error as `line:column: message`. */
export class DesignError extends Error {
  override readonly name = "DesignError";

  constructor(
    message: string,
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {
    super(message);
  }
}

/** A growing design. Its arrays are copies, which stay valid after further steps and after `close`. */
export interface Garden {
  readonly title: string;
  /** Metres per design unit. */
  readonly unit: number;
  /** Where it is meant to pause: the link's step, or else the design's `steps`. */
  readonly steps: number;
  /** The blocks' names, which `owner` and `type` index. */
  readonly names: readonly string[];
  /** The limit that has stopped growth and how to raise it, or null. */
  readonly stopped: string | null;
  /** Grows `count` more steps, or as many as the limits allow. */
  step(count?: number): void;
  /** Goes forward or back to a step. */
  seek(step: number): void;
  summary(): Summary;
  segments(): Segments;
  agents(): Agents;
  braids(): BraidReport[];
  /** Frees its memory. */
  close(): void;
}

let loading: Promise<CoreModule> | undefined;

function read(module: CoreModule, source: string | Uint8Array): Link {
  if (typeof source !== "string" && !(source instanceof Uint8Array)) {
    throw new TypeError("open takes a design's text, its bytes or a share link");
  }
  let result = typeof source === "string" ? { text: source } : module.decodeText(source);
  if ("text" in result && module.isLink(result.text)) result = module.readLink(result.text.trim());
  if ("error" in result) throw new DesignError(result.error);
  return result;
}

function wrap(opened: CoreGarden, steps: number, mostSteps: number): Garden {
  let held: CoreGarden | undefined = opened;
  const core = (): CoreGarden => {
    if (!held) throw new Error("this garden is closed");
    return held;
  };
  const go = (from: number, count: number): void => {
    if (!Number.isInteger(count) || count < 0 || from + count > mostSteps) {
      throw new RangeError(`steps are whole numbers from 0 to ${mostSteps - from}, not ${count}`);
    }
    core().seek(from + count, Infinity);
  };
  return {
    title: opened.title(),
    unit: opened.unit(),
    steps,
    names: opened.names(),
    get stopped(): string | null {
      return core().whyStopped() || null;
    },
    step: (count = 1) => go(core().step(), count),
    seek: (step) => go(0, step),
    summary: () => core().summary(),
    segments: () => core().segments(),
    agents: () => core().agents(),
    braids: () => core().braids(),
    close(): void {
      held?.delete();
      held = undefined;
    },
  };
}

/** Opens a design at step 0, from its text, the bytes of its file or a share link. */
export async function open(source: string | Uint8Array): Promise<Garden> {
  const module = await (loading ??= instantiate(create, bytes));
  const link = read(module, source);
  const core = new module.Garden();
  const diagnostics = core.load(link.text);
  if (diagnostics.length > 0) {
    core.delete();
    throw new DesignError(
      diagnostics.map((d) => `${d.line}:${d.column}: ${d.message}`).join("\n"),
      diagnostics,
    );
  }
  return wrap(core, link.step ?? core.steps(), module.mostSteps);
}
