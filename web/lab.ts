/** The types of src/wasm/lab.cpp. */
import type { CoreModule } from "./core.js";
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

export interface LabModule extends CoreModule {
  dialectOf(source: string): Dialect | "";
  importGrammar(source: string, dialect: Dialect, entry: string): Imported | Failure;
}
