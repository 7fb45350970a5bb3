/** The types of src/wasm/studio.cpp. */
import type { Diagnostic, Link, Readers } from "./wasm.js";

export enum Phase {
  Press,
  Move,
  Release,
  Cancel,
}

export enum Pane {
  None,
  Inspector,
  Measures,
  Why,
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
  /** Changes when there is a new question for the world. */
  question: number;
  pane: Pane;
}

export interface ToolState {
  tool: string;
  hint: string;
  selection: string;
  choices: { command: string; label: string; active: boolean }[];
  complaint: string;
  guideHeading: string;
  guideAdvice: string;
  guideDone: boolean;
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
  /** A command of Workshop::run. */
  run(command: string): void;
  toolState(): ToolState;
  takeCsv(): string;
  hasGarden(): boolean;
  pixelOf(x: number, y: number, z: number): [number, number];
  beginGuide(): void;
  question(): Uint8Array;
  answer(number: number, explanation: Uint8Array): void;
  seek(step: number): void;
  setSpeed(speed: number): void;
  frameGrowth(): void;

  reduceMotion(reduce: boolean): void;
}

export interface StudioModule extends Readers {
  Studio: new (font: Uint8Array) => Studio;
  guideLink(): string;
  complete(before: string, after: string): { label: string; detail: string; help: string }[];
}
