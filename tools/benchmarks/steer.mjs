// A fixed schedule and each encoding of a controller, on seeds and in winds that no search has seen.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { row } from "./measure.mjs";

/** @returns {Promise<void>} */
export async function steer() {
  const output = "build/steered.garden";
  const input = readFileSync("assets/examples/feedback.garden", "utf8").replace(/^controller .*$/m, "");
  execFileSync("build/bin/pleach", ["check", "-"], { input });
  console.log("\nThe mean worst miss on 20 new seeds in wind, as the median of 3 searches");
  for (const encoding of ["", "direct", "graph", "matrix", "cellular", "trees"]) {
    const runs = [1, 2, 3].map((seed) => {
      const options = [
        "--seed",
        String(seed),
        "--json",
        "-o",
        output,
        ...(encoding ? ["--controller", encoding] : []),
      ];
      const { missInWind, lines } = JSON.parse(
        spawnSync("build/bin/pleach", ["steer", "-", ...options], { input, encoding: "utf8" }).stdout,
      );
      const genome = /genome "(.*)"/.exec(readFileSync(output, "utf8"))?.[1];
      return { miss: 100 * missInWind, size: genome ? `${genome.length} characters` : `${lines} lines` };
    });
    const [, middle] = runs.sort((a, b) => a.miss - b.miss);
    row(encoding || "A fixed schedule", middle?.miss ?? NaN, "cm", middle?.size);
  }
}
