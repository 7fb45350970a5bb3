/** The types of src/wasm/lab.cpp. */
import type { PhysicsUser } from "./physics.js";
import type { CoreGarden, CoreModule, ReadyFiles, Triple } from "./core.js";
import type { Failure, NamedBytes } from "./wasm.js";

export type Dialect =
  | "abop"
  | "cpfg"
  | "lpy"
  | "fractint"
  | "wikipedia"
  | "bourke"
  | "inkscape"
  | "houdini"
  | "lparser"
  | "anvaka"
  | "json"
  | "agents";

export interface ImportOptions {
  /** Left out, it is the one that explains most of the text. */
  dialect?: Dialect;
  /** Of a file with several grammars. */
  entry?: string;
  /** The doubts that are settled the other way, with commas between. */
  other?: string;
}

/** The options that give another design from the same text, with a caption for each of the two. */
export interface OtherReading extends Required<ImportOptions> {
  taken: string;
  instead: string;
}

export interface Imported {
  /** A design, with the notes as comments. */
  text: string;
  dialect: Dialect;
  /** Of a file with several grammars: all that have an axiom, and the one taken. */
  entries: string[];
  entry: string;
  /** What was assumed, left out or found broken, by line of the source. */
  notes: { line: number; message: string; broken: boolean }[];
  readings: OtherReading[];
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
  /** Of the misses. */
  unit: string;
  /** What they leave out, if anything. */
  doubt: string;
  /** Empty if the goal is met. */
  shortfall: string;
  /** Says which points an observed tip has left behind, if any. */
  passed: string;
  /** At the end, where the design has intervals. */
  missAcrossIntervals?: number;
  stem: Float32Array;
}

/** src/wasm/lab_steering.cpp */
export interface Surveyed {
  /** Of its measurements. */
  count: number;
  /** The names in it, to any of which a fit can keep. */
  groups: string[];
  /** The design's values that can be fitted, as `NAME.KEY`. */
  offers: { name: string; help: string; usual: boolean }[];
}

export interface Fitted {
  text: string;
  parameters: { name: string; unit: string; value: number; low: number; high: number }[];
  misses: string;
  notes: string[];
  /** SVG. */
  plot: string;
}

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
  /** An SVG shows any design from the front, and not just a flat one. */
  front?: boolean;
  /** Gives a GLB, OBJ or USDZ textures and cut-out leaves. The package leaves them out unless asked. */
  textures?: boolean;
  /** For STL, in millimetres: the longest side, the least thickness, and that of a base. */
  size?: number;
  thickness?: number;
  base?: number;
  /** Includes the sites. */
  site?: boolean;
  /** A DXF or CSV has the supports and the planting plan, and no growth. */
  plan?: boolean;
  /** A CSV has the braids' threads and their carriers' moves, and no centre lines. */
  loom?: boolean;
  /** A DXF has the tissues, laid flat for cutting, and nothing else. */
  cut?: boolean;
  /** The plan is in the coordinates and units of the first site's file. */
  siteAxes?: boolean;
  /** Gives several files as one. */
  zip?: boolean;
}

export type ExportedFile = NamedBytes;

/** Takes files as they are made, the one that was asked for first. Its bytes last only for the call. */
export interface Sink {
  begin(name: string): void;
  write(bytes: Uint8Array<ArrayBuffer>): void;
  overwrite(at: number, bytes: Uint8Array<ArrayBuffer>): void;
}

/** For each variant, the findings of each of its seeds. */
export type Variants = Uint8Array[][];

/** src/wasm/lab_study.cpp */
export interface Studier {
  /** Grows the design, and gives the number of its batches. */
  beginStudy(
    text: string,
    step: number,
    laterSeed: number,
    progress: (share: number) => void,
  ): number | Failure;
  traceBatch(batch: number): Uint8Array;
  takeBatch(batch: Uint8Array): void;
  /** From the batches taken so far. */
  findings(): Uint8Array;
}

/** Of the last variant, but for the results. */
export interface Presented {
  results: Uint8Array;
  headlines: string[];
  doubts: string[];
  /** The `weather-shift` that the design lacks, or empty. */
  shift: string;
  clearSky: boolean;
  /** What a report can picture, and does as a rule. */
  milestones: { label: string; step: number; usual: boolean }[];
}

export interface Illustrations {
  views: { caption: string; jpeg: Uint8Array }[];
  link: string;
  /** What sets the link's version apart. */
  changes: string;
}

export interface Presenter {
  present(variants: Variants): Presented;
  report(variants: Variants, illustrations: Illustrations[]): Uint8Array<ArrayBuffer>;
  studyCsv(variants: Variants): Uint8Array<ArrayBuffer>;
}

export interface FileFacts {
  warnings: string[];
}

/** What is known of a site's file, and guesses at how it stands. */
export interface SiteFacts extends FileFacts {
  up: string;
  units: string;
  /** Whether the format says which way is up, and its units. */
  stated: boolean;
  /** For y up, and for z up. These and the bounds are in the file's numbers. */
  origins: [Triple, Triple];
  min: Triple;
  max: Triple;
  triangles: number;
  points: number;
}

/** Triangles from a format that only the page reads, in metres with y up. */
export interface ForeignMesh {
  part: string;
  positions: Float64Array;
  indices: Uint32Array;
  /** Red lowest. There is one for each vertex, one for all, or none. */
  colors: Uint32Array;
}

export interface Shared {
  text: string;
  files: NamedBytes[];
  /** What sets it apart from the design. Empty if nothing does. */
  changes: string;
}

/** Without a text, it is a zip of other files. */
export interface Unpacked {
  text?: string;
  files: NamedBytes[];
}

type Fetch = (path: string) => Uint8Array | undefined;

export interface LabModule extends CoreModule, PhysicsUser, Presenter {
  Garden: new () => CoreGarden;
  Studier: new (files: ReadyFiles) => Studier;
  /** For six numbers to a ray, `meet` gives 1 if anything is in its way. The design must have a study. */
  Shadows: new (garden: CoreGarden) => { meet(rays: Float32Array): Uint8Array; delete(): void };
  studyGarden(garden: CoreGarden): { text: string } | Failure;
  Breeding: new (files: ReadyFiles) => Breeding;
  Steerer: new (files: ReadyFiles) => Steerer;
  surveyMeasurements(text: string, files: ReadyFiles, csv: Uint8Array): Surveyed | Failure;
  fitMeasurements(
    text: string,
    files: ReadyFiles,
    csv: Uint8Array,
    only: string,
    free: string[],
    progress: (share: number) => void,
  ): Fitted | Failure;
  mostBytesShared: number;
  readSite(name: string, fetch: Fetch, put: (view: Uint8Array) => void): SiteFacts | Failure;
  readWeather(name: string, fetch: Fetch, put: (view: Uint8Array) => void): FileFacts | Failure;
  readFiles(text: string, fetch: Fetch, into: ReadyFiles): { faults: string[]; warnings: string[] };
  unpack(bytes: Uint8Array, needsDesign: boolean): Unpacked | Failure;
  pack(text: string, files: NamedBytes[]): Uint8Array<ArrayBuffer> | Failure;
  share(text: string, ready: ReadyFiles, smallFiles: NamedBytes[]): Shared | Failure;
  /** To GLB. */
  convert(meshes: ForeignMesh[]): Uint8Array<ArrayBuffer> | Failure;
  exportGarden(
    garden: CoreGarden,
    format: Format,
    options: ExportOptions,
    sink: Sink,
    progress: (share: number) => void,
  ): Failure | undefined;
  upgrade(text: string): { text: string } | Failure;
  dialectOf(source: string): Dialect | "";
  importGrammar(source: string, dialect: Dialect | "", entry: string, other: string): Imported | Failure;
  withViewFile(source: string, view: string): string;
}
