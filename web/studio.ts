/** The types of src/wasm/studio.cpp. */
import type { Diagnostic, Link, Readers } from "./wasm.js";

export enum Phase {
  Press,
  Move,
  Release,
  Cancel,
}

export interface Status {
  /** Counts the changes to the text. */
  revision: number;
  /** Counts those that left no errors. */
  goodRevision: number;
  canUndo: boolean;
  canRedo: boolean;
  /** The step to grow to. */
  target: number;
  /** The target, or where a limit stopped growth short of it. */
  now: number;
  length: number;
  playing: boolean;
  speed: number;
}

export interface Studio {
  attach(canvasSelector: string): boolean;
  loseGraphics(): void;
  restoreGraphics(): void;
  frame(seconds: number, width: number, height: number, pixelRatio: number): boolean;
  open(link: Link): void;
  receive(patch: Uint8Array, step: number, stopped: boolean, stale: boolean): void;
  status(): Status;
  eventSteps(): Uint32Array;
  pointer(phase: Phase, id: number, x: number, y: number, touch: boolean, secondary: boolean): void;
  wheel(x: number, y: number, pixels: number): void;
  key(key: string, down: boolean, control: boolean, shift: boolean): boolean;
  link(base: string): string;
  text(): string;
  goodText(): string;
  title(): string;
  diagnostics(): Diagnostic[];
  type(text: string): void;
  endGesture(): void;
  undo(): void;
  redo(): void;
  play(): void;
  pause(): void;
  seek(step: number): void;
  setSpeed(speed: number): void;
  frameGrowth(): void;
  showInspector(open: boolean): void;
  reduceMotion(reduce: boolean): void;
}

export interface StudioModule extends Readers {
  Studio: new (font: Uint8Array) => Studio;
  complete(before: string, after: string): { label: string; detail: string; help: string }[];
}
