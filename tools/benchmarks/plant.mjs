// A plant's step when it is young and when it is ten times the size, with as many tips. The lamps
// shine all round from far above, so that every tip is covered by all eight at both ages.
import { medians, open, row, verdict } from "./measure.mjs";

const tips = 100;
const stepsTimed = 16; // One checkpoint's worth.

const lamps = Array.from(
  { length: 8 },
  (_, i) => `lamp l${i} { at ${40 * Math.cos(i * 0.785)} 200 ${40 * Math.sin(i * 0.785)}; cone 360 }`,
);
const design = `plant p { axiom Tip*${tips}; branching 0; wander 0.3; spread 0.5; lignify 60 }
                pole post { at 30 0 0; height 300 }\n${lamps.join("\n")}`;

// All round the plant, where neither it nor a ray to its lamps comes.
const poles = Array.from(
  { length: 2000 },
  (_, i) => `pole p${i} { at ${(300 + i / 10) * Math.cos(i)} 0 ${(300 + i / 10) * Math.sin(i)} }`,
);

/** @type {(segments: number, text?: string) => ReturnType<typeof open>} */
async function grownTo(segments, text = design) {
  const garden = await open(text);
  while (garden.summary().segments < segments) garden.step(4);
  return garden;
}

/** @returns {Promise<void>} */
export async function plant() {
  // Timing grows them by about 6,400 segments more, so these sizes are the middle of what is timed.
  const [young, old] = [await grownTo(6_200), await grownTo(96_200)];
  const time = medians({ young: () => young.step(stepsTimed), old: () => old.step(stepsTimed) }, 13);
  console.log(`\nA plant's step, with ${tips} tips and 8 lamps`);
  row("About 10,000 segments", time.young / stepsTimed, "ms", `${young.summary().segments} at the end`);
  row(
    "About 100,000 segments",
    time.old / stepsTimed,
    "ms",
    `${old.summary().segments} at the end; the aim is 2 ms`,
  );
  verdict("Cost of 100,000 against 10,000", time.old / time.young, { most: 2 });
  young.close();
  old.close();

  const shaded =
    "plant p { axiom Tip*20; branching 0 }\nsun s { elevation 80 }\npanel roof { at 0 40 0; size 200 0.1 200 }";
  for (const [version, scene] of [1, 2].flatMap((v) => [design, shaded].map((s) => [v, s]))) {
    const text = `garden ${version}\n${scene}\n`;
    const [bare, fenced] = [await grownTo(6_200, text), await grownTo(6_200, text + poles.join("\n"))];
    const beside = medians({ bare: () => bare.step(stepsTimed), fenced: () => fenced.step(stepsTimed) }, 13);
    row(
      `Version ${version}, ${scene === shaded ? "20 tips under a roof" : "with one pole"}`,
      beside.bare / stepsTimed,
      "ms",
    );
    verdict("With 2,000 more, out of reach", beside.fenced / beside.bare, { most: 1.5 });
    bare.close();
    fenced.close();
  }
}
