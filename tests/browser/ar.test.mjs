/* global strict, wearer, pleach */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { quat, vec3 } from "gl-matrix";
import { nativeSummary } from "../support/command.mjs";
import { enterXr, frames, near, visitWithHeadset } from "../support/headset.mjs";
import { settleAt, textOf } from "../support/page.mjs";
import { photograph, printSheet, randomNumbers } from "../support/photographs.mjs";

const garden =
  'steps 40\nplant p { branching 0 }\npole post { at 0.2 0 0; height 0.5; radius 0.08; color "#ff0000" }\n';
const notice = (page) => page.evaluate(() => pleach.surroundings().notice);
const inRoom = (page, point) => page.evaluate((p) => wearer.inRoom(p), point);

async function onPhone(t, faults = {}) {
  const page = await visitWithHeadset(t, garden, "", {
    viewport: { width: 390, height: 780 },
    hasTouch: true,
    isMobile: true,
  });
  await settleAt(page, 40);
  await page.evaluate(
    (set) => void (Object.assign(strict, set).becomePhone(), wearer.ways.gaze.aim("", [0, 0, -2])),
    faults,
  );
  await enterXr(page, "AR");
  const tap = async (x, y) => page.touchscreen.tap(x, y).then(() => frames(page, 4));
  const tapButton = async (name) =>
    page
      .getByRole("button", { name, exact: true })
      .tap()
      .then(() => frames(page, 4));
  return { page, tap, tapButton };
}

/** Counts of the layer's pixels in the first eye. */
async function picture(page) {
  await frames(page, 1, { pixels: true });
  return page.evaluate(() => {
    const counts = { clear: 0, red: 0, shadow: 0, brighterThanAlpha: 0 };
    const data = strict.pixels();
    const { width, height } = strict.eye;
    for (let i = 0; i < width * height; i++) {
      const [r, g, b, a] = data.subarray(4 * (Math.floor(i / width) * 2 * width + (i % width)));
      if (r + g + b + a === 0) counts.clear += 1 / (width * height);
      if (r > 2 * g + 40) counts.red++;
      if (r + g + b === 0 && a > 60) counts.shadow++;
      if (Math.max(r, g, b) > a + 1) counts.brighterThanAlpha++;
    }
    return counts;
  });
}

async function checkDrift(page) {
  const before = await inRoom(page, [0, 0, 0]);
  await page.evaluate(() => (strict.drift([0.1, 0.02, -0.05], Math.PI / 2), strict.frames(1)));
  const [x, y, z] = [before[0] + 0.1, before[1] + 0.02, before[2] - 0.05];
  near(await inRoom(page, [0, 0, 0]), [x, y, z], 1e-4);
  near(await inRoom(page, [1, 0, 0]), [x, y, z - 1], 0.01);
  await page.evaluate(() => (strict.drift([-0.1, -0.02, 0.05], -Math.PI / 2), strict.frames(1)));
}

test("on a phone: place, follow the anchor, use a tool, and buttons place nothing", async (t) => {
  const { page, tap, tapButton } = await onPhone(t, { keepsShadows: true });
  await tapButton("Step back");
  await tapButton("Step forward");
  assert.equal(await page.locator("#ar-instruction").textContent(), "Tap to stand it on the ring.");
  assert.equal((await picture(page)).red, 0);

  await tap(200, 500);
  near(await inRoom(page, [0, 0, 0]), [0, 0, -2], 1e-3);
  const seen = await picture(page);
  assert.ok(
    seen.clear > 0.9 && seen.red > 300 && seen.shadow > 100 && seen.brighterThanAlpha === 0,
    JSON.stringify(seen),
  );
  await checkDrift(page);

  await tapButton("Lamp");
  await tapButton("Step back");
  assert.equal(await textOf(page), garden);
  await tap(...(await page.evaluate(() => pleach.pixelOf(-0.3, 0, 0.5))));
  assert.match(await textOf(page), /@39 add lamp lamp1 \{ at -0.3 1.5 0.5;/);
  await tapButton("Leave AR");
  assert.equal(await page.evaluate(() => strict.session), undefined);
});

test("on a phone: gestures, 1:1, real depth, a photo, and the site as blocks that replay", async (t) => {
  const { page, tap, tapButton } = await onPhone(t);
  await tap(200, 500);
  const screen = await page.context().newCDPSession(page);
  for (const [type, xs] of [
    ["touchStart", [95, 295]],
    ["touchMove", [145, 245]],
    ["touchEnd", []],
  ]) {
    await screen.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: xs.map((x, id) => ({ x, y: 600, id })),
    });
    await page.waitForTimeout(100);
    await frames(page, 3);
  }
  near(await inRoom(page, [0, 1, 0]), [0, 0.5, -2], 0.01);
  await tapButton("1:2");
  near(await inRoom(page, [0, 1, 0]), [0, 1, -2], 1e-3);

  await page.evaluate(() => (strict.realDepth = 1));
  assert.equal((await picture(page)).red, 0);
  await page.evaluate(() => Object.assign(strict, { realDepth: 5, mayDrawToCanvas: true }) && 0);
  assert.ok((await picture(page)).red > 300);

  await page.getByRole("button", { name: "Photo" }).tap();
  const [download] = await Promise.all([page.waitForEvent("download"), frames(page, 1, { pixels: true })]);
  const colours = await page.evaluate(
    async (bytes) => {
      const pen = new OffscreenCanvas(390, 780).getContext("2d");
      pen.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0, 390, 780);
      return [[5, 5], pleach.pixelOf(0.2, 0.3, 0)].map(([x, y]) => [...pen.getImageData(x, y, 1, 1).data]);
    },
    [...readFileSync(await download.path())],
  );
  assert.ok(colours[0][2] > 180 && colours[1][0] > 2 * colours[1][2], `${colours}`);

  await tapButton("Use this site");
  await tapButton("Use this site");
  const text = await textOf(page);
  const [sun, wall, table, ...rest] = text.slice(garden.length).split("\n");
  assert.equal(sun, "sun site-light { elevation 45; bearing 90 }");
  assert.match(wall, /^panel site-wall1 \{ at 0 1.25 -1.0[34]; size 4 0.04 2.5; turn 90 0 0; real true \}$/);
  assert.match(table, /^panel site-table2 \{ at -2 0.7[12] 1; size 1 0.04 0.8; turn 0 0 0; real true \}$/);
  assert.deepEqual(rest, [""]);
  await page.waitForFunction((digest) => pleach.summary().digest === digest, nativeSummary(text).digest, {
    polling: 50,
  });
  assert.notEqual(nativeSummary(text).digest, nativeSummary(garden).digest);
});

test("on a phone: the camera finds the sheet, and hands over to an anchor", async (t) => {
  const { page } = await onPhone(t, { noSurfaces: true });
  // The sheet lies on a table, turned a quarter to the left: its x is the room's -z.
  const [position, rotation] = await page.evaluate(() => {
    wearer.ways.gaze.aim("", [0.03, 1.1, -0.45]);
    return [[...strict.device.position.vec3], [...strict.device.quaternion.quat]];
  });

  const toSheet = quat.setAxisAngle([], [0, 1, 0], -Math.PI / 2);
  const camera = {
    position: vec3.transformQuat([], vec3.subtract([], position, [0, 1.1, -0.4]), toSheet),
    rotation: quat.multiply([], toSheet, rotation),
  };
  const grey = photograph(
    await printSheet(t, garden),
    camera,
    { width: 540, height: 1080, focal: 850 },
    randomNumbers(2),
  );
  await page.evaluate(async (encoded) => {
    const levels = atob(encoded);
    strict.cameraPicture = new Uint8Array(levels.length * 4).map((_, i) => levels.charCodeAt(i >> 2));
    for (let i = 0; i < 2000 && strict.anchors.length === 0; i++) await strict.frames(1);
  }, Buffer.from(grey).toString("base64"));
  near(await inRoom(page, [0, 0, 0]), [0, 1.1, -0.4], 0.006);
  near(await inRoom(page, [1, 0, 0]), [0, 1.1, -1.4], 0.03);
});

test("no surface and a refused anchor each get an instruction, and it still stands", async (t) => {
  const { page, tap } = await onPhone(t, { noSurfaces: true, refuseAnchors: true, frameMilliseconds: 250 });
  assert.match(await notice(page), /Point at the floor/);
  await frames(page, 20);
  assert.match(await notice(page), /No surface found. Tap/);
  await tap(200, 500);
  near(await inRoom(page, [0, 0, 0]), [0, 0, -2], 1e-3);
  assert.match(await notice(page), /could not be anchored/);
});

test("in a headset: place, follow the anchor, use a tool, hide behind a wall, remember, and touch the sheet", async (t) => {
  const page = await visitWithHeadset(t, garden);
  await settleAt(page, 40);
  await enterXr(page, "AR");
  await page.evaluate(() =>
    wearer
      .stroke(pleach.surroundings().buttons[0].at)
      .then(() => wearer.stroke(pleach.surroundings().buttons.at(-1).at)),
  );
  assert.equal(await page.evaluate(() => strict.anchors.length), 0, "the dock's button placed nothing");

  const placeAt = (point) =>
    page.evaluate((at) => wearer.choose("Site", "Move it").then(() => wearer.stroke(at)), point);
  await placeAt([0, 0, -3.6]);
  assert.equal((await picture(page)).red, 0, "the real wall hides it");
  await placeAt([0, 0, -2]);
  near(await inRoom(page, [0, 0, 0]), [0, 0, -2], 0.01);
  const seen = await picture(page);
  assert.ok(seen.clear > 0.85 && seen.red > 100, JSON.stringify(seen));
  await checkDrift(page);
  await page.evaluate(() => wearer.choose("Place", "Lamp").then(() => wearer.tap([-0.5, 0, -0.5])));
  assert.match(await textOf(page), /@40 add lamp lamp1 \{ at -0.5 1.5 -0.5;/);

  await page.evaluate(() => wearer.choose("More", "Leave AR"));
  await enterXr(page, "AR");
  assert.match(await notice(page), /where you left it/);
  near(await inRoom(page, [0, 0, 0]), [0, 0, -2], 0.01);

  await page.evaluate(async () => {
    await wearer.choose("Site", "Sheet");
    for (const z of [-0.412, -0.588]) {
      await wearer.act("aim", "right", [9, 0, z], [0.6, 0.75, z]);
      await wearer.act("press", "right");
      await wearer.act("release", "right");
    }
  });
  near(await inRoom(page, [1, 0, 0]), [0.6, 0.75, -1.5], 1e-3);
});
