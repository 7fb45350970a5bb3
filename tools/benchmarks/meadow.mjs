// The case of Beneš et al. (2003): about 20,000 plants for ten years. Then how a step's cost grows with the meadow.
import { medians, open, row, verdict } from "./measure.mjs";

/** @type {(side: number, plants: number, checks?: string) => string} */
const design = (side, plants, checks = "due") =>
  `meadow m { size ${side} ${side}; checks ${checks}
   sow grass ${Math.round(plants * 0.94)} bluebell ${Math.round(plants * 0.04)} daisy ${Math.round(plants * 0.02)} }`;

/** @returns {Promise<void>} */
export async function meadow() {
  const [due, all] = [await open(design(5.4, 20_000)), await open(design(5.4, 20_000, "all"))];
  const time = { due: 0, all: 0 };
  let plants = 0;
  for (let part = 0; part < 20; part++) {
    for (const [name, garden] of /** @type {const} */ ([
      ["due", due],
      ["all", all],
    ])) {
      const start = performance.now();
      garden.step(365);
      time[name] += performance.now() - start;
    }
    plants += due.summary().plants / 20;
  }
  if (due.summary().digest !== all.summary().digest) throw new Error("the two meadows differ");
  console.log(
    `\nA meadow for 7,300 steps, with ${Math.round(plants).toLocaleString("en")} plants on average`,
  );
  row("Checking the plants that are due", time.due / 1000, "s", "the aim is 3 s");
  row("Checking every plant against the grid", time.all / 1000, "s");
  verdict("Speed against checking every plant", time.all / time.due, { least: 5 });

  const [small, large] = [await open(design(12, 110_000)), await open(design(12 * Math.sqrt(10), 1_100_000))];
  for (const garden of [small, large]) garden.step(96);
  const step = medians({ small: () => small.step(16), large: () => large.step(16) }, 31);
  console.log("\nA meadow's step");
  row(`${small.summary().plants.toLocaleString("en")} plants`, step.small / 16, "ms");
  row(`${large.summary().plants.toLocaleString("en")} plants`, step.large / 16, "ms");
  verdict("Cost of the larger against the other", step.large / step.small, { most: 13 });
  for (const garden of [due, all, small, large]) garden.close();
}
