/** The types of src/wasm/core.cpp. */
import type { Diagnostic, Readers } from "./wasm.js";

export interface Summary {
  step: number;
  /** A hash of the whole state, the same on every platform. */
  digest: string;
  segments: number;
  agents: number;
  plants: number;
}

/** Points take three entries each, in design units. Parents come before their children. */
export interface Segments {
  count: number;
  from: Float32Array;
  to: Float32Array;
  /** At `from`. */
  fromRadius: Float32Array;
  /** At `to`. */
  radius: Float32Array;
  /** An index, or -1. */
  parent: Int32Array;
  strand: Uint32Array;
  /** An index into `names`. */
  owner: Uint16Array;
  /** sRGB and alpha, four entries each. */
  color: Uint8Array;
}

export interface Agents {
  count: number;
  position: Float32Array;
  energy: Float32Array;
  /** An index into `names`. */
  owner: Uint16Array;
  /** An index into `names`. */
  type: Uint16Array;
}

export interface CoreGarden {
  load(text: string): Diagnostic[];
  seek(step: number, milliseconds: number): void;
  step(): number;
  steps(): number;
  title(): string;
  unit(): number;
  whyStopped(): string;
  summary(): Summary;
  patch(): Uint8Array<ArrayBuffer>;
  explain(probe: Uint8Array): Uint8Array;
  names(): string[];
  segments(): Segments;
  agents(): Agents;
  delete(): void;
}

export interface CoreModule extends Readers {
  Garden: new () => CoreGarden;
  isLink(text: string): boolean;
  mostSteps: number;
}
