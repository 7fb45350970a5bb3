// Time and memory at a usual size and at ten times that, for every model and exporter.
import { pathToFileURL } from "node:url";
import { watchMemory } from "../lib/probes.mjs";

/** @typedef {import("../../web/package/index.js").Garden} Garden */
/** @typedef {{design: (size: number) => string, format?: import("../../web/package/index.js").Format}} Job */

/** @type {(count: number, block: (name: string, at: string) => string) => string} */
const inRows = (count, block) =>
  Array.from({ length: count }, (_, i) => block(`b${i}`, `${3 * (i % 10)} 0 ${3 * Math.floor(i / 10)}`)).join(
    "\n",
  );

/** @type {Record<string, (size: number) => string>} */
const models = {
  swarm: (size) => `steps 50\nagent A { rise 0.1; noise 1; separation 1; sight 2; crowding 2 }
                    swarm s { axiom A*${2000 * size}; spread ${20 * Math.cbrt(size)} }`,
  stigmergy: (size) => `steps 50\nagent A { rise 0.1; noise 1; sight 2; draw-every 0 }
                    swarm s { axiom A*${1000 * size}; spread ${40 * Math.cbrt(size)}; A not smells rod -> A rod }`,
  plant: (size) => `steps 400\n${inRows(4 * size, (name, at) => `plant ${name} { preset shrub; at ${at} }`)}`,
  braid: (size) => `steps ${1500 * size}\nbraid b { pattern tube; threads 24 }`,
  lsystem: (size) =>
    `lsystem s { axiom ${"[X]+".repeat(size)}; generations 7; angle 25\nX -> F-[[X]+X]+F[+FX]-X\nF -> FF }`,
  meadow: (
    size,
  ) => `steps 100\nmeadow m { size ${8 * Math.sqrt(size)} ${8 * Math.sqrt(size)}; sow grass ${45_000 * size} daisy ${900 * size} }
                    task t { kill daisy }\ngardener g { tasks t; count ${2 * size}; first 20 }`,
};

/** @type {(size: number) => string} A solid is sampled on a grid, which at ten times the length is as fine. */
const grove = (size) =>
  `steps 400\n${inRows(2 * size, (name, at) => `plant ${name} { preset shrub; at ${at} }`)}`;

/** @type {(job: Job, size: number) => Promise<{milliseconds: number, megabytes: number}>} */
async function costOf({ design, format }, size) {
  // A copy of the package has its own memory.
  /** @type {typeof import("../../web/package/index.js")} */
  const { open } = await import(`${pathToFileURL("build/package/index.js").href}?${Math.random()}`);
  const [text, times] = [design(size), /** @type {number[]} */ ([])];
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    const garden = await open(text);
    garden.step(garden.steps);
    if (garden.stopped) throw new Error(garden.stopped);
    const grown = performance.now();
    if (format) garden.export(format, { size: size > 1 ? 600 : 100, thickness: 3 });
    times.push(performance.now() - (format ? grown : start));
    garden.close();
  }
  return { milliseconds: Math.min(...times), megabytes: Object(globalThis).wasmBytes() / 1e6 };
}

/** @returns {Promise<void>} */
export async function scale() {
  watchMemory();
  const formats = /** @type {const} */ (["glb", "obj", "ply", "usdz", "pov", "svg", "dxf", "csv", "stl"]);
  /** @type {[string, Job][]} */
  const jobs = [
    ...Object.entries(models).map(([name, design]) => /** @type {[string, Job]} */ ([name, { design }])),
    ...formats.map((format) => /** @type {[string, Job]} */ ([format, { design: grove, format }])),
  ];
  console.log("\nA usual size and ten times that. Memory starts at 17 MB.");
  for (const [name, job] of jobs) {
    const [small, large] = [await costOf(job, 1), await costOf(job, 10)];
    const cells = /** @type {const} */ (["milliseconds", "megabytes"]).map(
      (key) =>
        `${small[key].toFixed(0).padStart(7)} to ${large[key].toFixed(0).padStart(5)} ${key === "megabytes" ? "MB" : "ms"}` +
        `${(large[key] / small[key]).toFixed(1).padStart(6)} ×`,
    );
    console.log(`  ${name.padEnd(12)}${cells.join("")}`);
  }
}
