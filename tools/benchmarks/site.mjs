// A plant's step beside one building, as a thousand triangles and as a million.
import { rippledBuilding } from "../lib/made-sites.mjs";
import { medians, open, row, verdict } from "./measure.mjs";

const stepsTimed = 16; // One checkpoint's worth.

// None branches, so that both have as many tips throughout.
const plants = {
  "100 tips that creep on it":
    "plant p { preset ivy; at -3.5 0.01 0.05; copies 10 1 1; apart 0.75 0 0; axiom Tip*10; branching 0; life 0 }",
  "100 tips that stand free":
    "plant p { at 0 0.01 1; axiom Tip*100; branching 0; wander 0.3; spread 0.5; lignify 60 }",
};

/** @returns {Promise<void>} */
export async function site() {
  console.log("\nA plant's step beside a site, under a sun");
  const files = [1e3, 1e6].map((triangles) => ({ "site.stl": rippledBuilding(triangles) }));
  for (const [name, plant] of Object.entries(plants)) {
    for (const heeds of ["all", "props"]) {
      const text = `garden 2\nsun s { bearing 200 }\nsite b { file "site.stl" }\n${plant.replace("{", `{ stopped-by ${heeds}; shaded-by ${heeds};`)}`;
      const [small, large] = [await open(text, { files: files[0] }), await open(text, { files: files[1] })];
      for (const garden of [small, large]) garden.step(100);
      const time = medians({ small: () => small.step(stepsTimed), large: () => large.step(stepsTimed) }, 13);
      const counts = [small, large].map(
        (garden) => `${garden.sites()[0]?.triangles} triangles, ${garden.summary().segments} segments`,
      );
      row(`${name}, heeding ${heeds}`, time.small / stepsTimed, "ms", counts.join("; "));
      verdict("With a million triangles", time.large / time.small, { most: 2 });
      for (const garden of [small, large]) garden.close();
    }
  }
}
