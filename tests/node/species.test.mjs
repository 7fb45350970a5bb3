// Real species over real years, measured from the command's JSON.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { open } from "../../build/package/index.js";
import { readExamples } from "../../tools/lib/examples.mjs";
import { rangeOf, sizesOf } from "../../tools/lib/tree-sizes.mjs";
import { pleach, scratch } from "../support/command.mjs";

const weekly = "garden 2; start 2027-03-01; step-time 7 days\n";

function grow(t, { text, files = {} }, ...args) {
  const folder = scratch(t);
  for (const [name, content] of Object.entries({ ...files, "a.garden": text }))
    writeFileSync(`${folder}/${name}`, content);
  const { status, stderr } = pleach(["grow", `${folder}/a.garden`, "-o", `${folder}/a.json`, ...args]);
  assert.equal(status, 0, stderr);
  return JSON.parse(readFileSync(`${folder}/a.json`, "utf8"));
}
const example = (name) => readExamples().find((one) => one.name === name);
const pointsOf = ({ segments, leaves }) => [
  ...segments.map(({ to }) => to),
  ...leaves.map(({ position }) => position),
];

/** The share of a rectangle, by its other two axes, whose lines along `axis` meet a leaf, taken as a disc. */
function coverOf(leaves, axis, [low, high], [bottom, top]) {
  const side = 40;
  let covered = 0;
  for (let i = 0; i < side * side; i++) {
    const [u, v] = [
      low + ((high - low) * ((i % side) + 0.5)) / side,
      bottom + ((top - bottom) * (Math.floor(i / side) + 0.5)) / side,
    ];
    covered += leaves.some(({ position, normal, area }) => {
      const [a, b] = [u - position[0], v - position[3 - axis]];
      const along = (a * normal[0] + b * normal[3 - axis]) / normal[axis];
      return a * a + b * b + along * along < area / Math.PI;
    });
  }
  return covered / side / side;
}

// Height, spread, trunk and leaf area at 10, 20 and 40 years, from the equations of McPherson, van Doorn and Peper
// (2016), Urban Tree Database, USDA Forest Service.
const measured = {
  "london-plane": [
    [7.5, 5.5, 14.6, 58],
    [10.2, 8.3, 25.5, 153],
    [14.2, 11.8, 42.9, 340],
  ],
  lime: [
    [7, 4.9, 15.9, 52],
    [9.5, 8, 27.1, 132],
    [13.1, 11.7, 44.8, 287],
  ],
  birch: [
    [11.9, 5.5, 18, 99],
    [17.1, 8.3, 32.3, 316],
    [19.6, undefined, 47.4, 675],
  ],
  "norway-maple": [
    [6.1, 4.6, 14.8, 51],
    [7.8, 6.7, 23.9, 103],
    [11.4, 10.3, 42.3, 214],
  ],
  "red-oak": [
    [6.5, 4.3, 12, 41],
    [9, 6.6, 21.1, 106],
    [13.5, 10.8, 39.4, 296],
  ],
  apple: [
    [3.8, 3.6, 10.3, 16],
    [4.6, 5.4, 17.8, 38],
    [6.7, 7.9, 32.7, 106],
  ],
};

for (const [preset, rows] of Object.entries(measured)) {
  test(`${preset} has the measured sizes at 10, 20 and 40 years, on a seed that it was not fitted with`, (t) => {
    rows.forEach((row, i) => {
      const sizes = sizesOf(
        grow(
          t,
          { text: `${weekly}seed 77; plant p { preset ${preset} }` },
          "--until",
          `${2027 + (10 << i)}-07-15`,
        ),
      );
      Object.entries(sizes).forEach(([name, size], column) => {
        if (row[column])
          assert.ok(
            Math.abs(size / row[column] - 1) < (name === "leafArea" ? 0.35 : 0.2),
            `${name} at ${10 << i}: ${size}`,
          );
      });
    });
  });
}

test("beside a tall wall a crown is lopsided, and stays out of it", (t) => {
  const points = pointsOf(
    grow(t, {
      text: `${weekly}until 2047-07-15; panel w { at 2.1 10 0; size 0.2 20 40 }; plant p { preset london-plane }`,
    }),
  );
  const [away, toward] = rangeOf(points, 0);
  assert.ok(toward < 2 && away < -3, `${away} to ${toward}`);
  assert.ok(points.filter(([x]) => x < 0).length > 1.5 * points.filter(([x]) => x > 0).length);
});

test("in a close grove a tree is narrower than alone, and loses its low branches", (t) => {
  const middle = `${weekly}until 2047-07-15; plant middle { preset red-oak }\n`;
  const round = ["-2.5 0 -2.5; copies 3 1 2; apart 2.5 0 5", "-2.5 0 0; copies 2 1 1; apart 5 0 0"];
  const [alone, crowded] = [
    middle,
    middle + round.map((at, i) => `plant r${i} { preset red-oak; at ${at} }`).join("\n"),
  ].map((text) => {
    const grown = grow(t, { text });
    const [segments, leaves] = [grown.segments, grown.leaves].map((all) =>
      all.filter(({ owner }) => owner === "middle"),
    );
    return { ...sizesOf({ segments, leaves }), low: segments.filter(({ to }) => to[1] < 4).length };
  });
  assert.ok(
    crowded.spread < 0.75 * alone.spread && crowded.low < alone.low / 2,
    JSON.stringify({ alone, crowded }),
  );
});

test("wisteria covers the pergola in its sixth July, stands little over it, and is bare in January", (t) => {
  const july = grow(t, example("pergola"));
  assert.equal(july.date, "2032-07-15");
  assert.ok(
    coverOf(
      july.leaves.filter(({ position }) => position[1] > 2.2),
      1,
      [-2, 2],
      [-1.5, 1.5],
    ) > 0.7,
  );
  assert.ok(rangeOf(pointsOf(july), 1)[1] < 2.4 + 1.2);
  const january = grow(t, example("pergola"), "--until", "2032-01-15");
  assert.ok(january.leaves.length === 0 && january.segments.length > 1000);
});

test("wisteria covers the facade's trellis in its fifth July", (t) => {
  assert.ok(coverOf(grow(t, example("facade")).leaves, 2, [-4.6, 1.4], [0, 6]) > 0.6);
});

test("the limes are a flat hedge on clear trunks, each grafted to the next", (t) => {
  const grown = grow(t, example("lime-walk"));
  const [back, front] = rangeOf(pointsOf(grown), 2);
  assert.ok(front - back < 1.7 && coverOf(grown.leaves, 2, [-6, 6], [2, 4]) > 0.75);
  assert.equal(new Set(grown.segments.filter(({ to }) => to[1] < 1.5).map(({ strand }) => strand)).size, 6);
  for (const between of [-4, -2, 0, 2, 4])
    assert.ok(
      grown.grafts.some(({ position }) => Math.abs(position[0] - between) < 0.9),
      `at ${between}`,
    );
});

for (const name of ["pergola", "facade", "lime-walk"]) {
  test(`${name}: a step of a week gives the sizes of a step of a day`, (t) => {
    const [byDay, byWeek] = ["1 day", "7 days"].map((step) =>
      sizesOf(grow(t, example(name), "--set", `step-time=${step}`)),
    );
    for (const size of Object.keys(byDay)) assert.ok(Math.abs(byWeek[size] / byDay[size] - 1) < 0.15, size);
  });
}

test("the package has the command's date, leaves and grafts", async (t) => {
  const { text, files } = example("lime-walk");
  const grown = grow(t, { text, files }, "--until", "2030-07-01");
  const garden = await open(text, { files });
  garden.seek(grown.step);
  const leaves = garden.leaves();
  assert.equal(garden.date(), "2030-07-01");
  assert.deepEqual(
    [...leaves.position],
    grown.leaves.flatMap(({ position }) => position.map(Math.fround)),
  );
  assert.deepEqual(
    [...leaves.area],
    grown.leaves.map(({ area }) => Math.fround(area)),
  );
  assert.deepEqual(
    garden.grafts().map(({ owners }) => owners.map((owner) => garden.names[owner])),
    grown.grafts.map(({ owners }) => owners),
  );
  garden.close();
});

test("--until says what is wrong with its date", () => {
  const said = (text, date) => pleach(["grow", "-", "--until", date], text);
  assert.match(said("", "2030-01-01").stderr, /needs the calendar/);
  assert.equal(said("start 2027-03-01", "July").status, 2);
});
