/** The types of src/wasm/lab.cpp. */
import type { CoreGarden, CoreModule } from "./core.js";
import type { Failure } from "./wasm.js";

export type Dialect = "abop" | "fractint" | "wikipedia" | "bourke" | "inkscape" | "agents";

export interface Imported {
  /** A design, with the notes as comments. */
  text: string;
  dialect: Dialect;
  /** Of a Fractint file: all that have an axiom, and the one taken. */
  entries: string[];
  entry: string;
  /** What was assumed, left out or found broken, by line of the source. */
  notes: { line: number; message: string; broken: boolean }[];
}

export interface EvolutionProgress {
  candidates: string[];
  best: string;
  /** For each generation. */
  bestSoFar: number[];
  median: number[];
}

/** src/wasm/lab_breeding.cpp */
export interface Breeding {
  nextBrood(parents: string[], ratings: number[], seed: number): string[] | Failure;
  plant(texts: string[]): void;
  showBrood(layout: Uint8Array): Uint8Array;
  beginEvolution(text: string, population: number, seed: number): EvolutionProgress | Failure;
  fitness(text: string): number;
  advance(fitness: number[]): EvolutionProgress;
}

export interface SteeringProgress {
  /** At 1 it is done, and `text` is the steered design. */
  progress: number;
  text: string;
  miss: number;
  /** Empty if the goal is met. */
  shortfall: string;
  stem: Float32Array;
}

/** src/wasm/lab_steering.cpp */
export interface Steerer {
  beginSteering(text: string): SteeringProgress | Failure;
  steer(): SteeringProgress;
  schedule(text: string): string;
}

export type Format = "glb" | "obj" | "ply" | "usdz" | "pov" | "svg" | "dxf" | "csv" | "stl";

export interface ExportOptions {
  /** The files' name, without its ending. */
  name?: string;
  /** False writes out each meadow plant in a GLB. */
  instancing?: boolean;
  /** For STL, in millimetres: the longest side, the least thickness, and that of a base. */
  size?: number;
  thickness?: number;
  base?: number;
  /** Gives several files as one. */
  zip?: boolean;
}

export interface ExportedFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Exporter {
  export(text: string, step: number, format: Format, options: ExportOptions): ExportedFile[] | Failure;
}

/** What web/workers/lab-worker.ts can be asked. */
export type Jobs = Breeding & Steerer & Exporter;

export interface LabModule extends CoreModule {
  Breeding: new () => Breeding;
  Steerer: new () => Steerer;
  exportGarden(
    garden: CoreGarden,
    format: Format,
    options: ExportOptions,
    progress: (share: number) => void,
  ): ExportedFile[] | Failure;
  upgrade(text: string): { text: string } | Failure;
  dialectOf(source: string): Dialect | "";
  importGrammar(source: string, dialect: Dialect, entry: string): Imported | Failure;
}
