// Pictures of the real site sheet, as a camera would take them.
import { readFileSync } from "node:fs";
import { mat3, mat4, quat, vec3 } from "gl-matrix";
import { PNG } from "pngjs";
import { pleach, scratch } from "./command.mjs";
import { site } from "./page.mjs";

const cssPixelsPerMillimetre = 96 / 25.4;

/** Chromium draws the sheet at its stated size, and the tag's centre is found from its edges. */
export async function printSheet(t, text) {
  const file = `${scratch(t)}/sheet.svg`;
  const { stderr } = pleach(["marker", "-", "--base", site.url, "-o", file], text);
  const page = await site.browser.newPage({ viewport: { width: 800, height: 1000 }, deviceScaleFactor: 2 });
  await page.setContent(`<body style="margin: 0">${readFileSync(file, "utf8")}`);
  const png = await page.locator("svg").screenshot();
  const millimetres = async (selector) =>
    page.evaluate(
      ([s, scale]) =>
        ["x", "y", "width", "height"].map(
          (key) => document.querySelector(s).getBoundingClientRect()[key] / scale,
        ),
      [selector, cssPixelsPerMillimetre],
    );
  const [paper, tag, ruler] = [
    await millimetres("svg"),
    await millimetres("path"),
    await millimetres("#ruler"),
  ];
  const words = await page.locator("svg").textContent();
  await page.close();
  const centre = [tag[0] + tag[2] / 2, tag[1] + tag[3] / 2];
  return {
    png,
    image: PNG.sync.read(png),
    perMetre: 2000 * cssPixelsPerMillimetre,
    paper,
    tag,
    ruler,
    centre,
    words,
    stderr,
  };
}

export function randomNumbers(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** A camera in the sheet's space: this far from the tag and this many degrees off its normal, and not looking straight at it. */
export function cameraAt(distance, tilt, random) {
  const [around, lean] = [random() * 2 * Math.PI, (tilt * Math.PI) / 180];
  const position = vec3.scale(
    [],
    [Math.sin(lean) * Math.cos(around), Math.cos(lean), Math.sin(lean) * Math.sin(around)],
    distance,
  );
  const rotation = mat4.getRotation(
    quat.create(),
    mat4.targetTo(mat4.create(), position, [0, 0, 0], [0.3, 1, -1]),
  );
  const stray = Math.min(distance - 0.27, 0.5) * 0.7;
  quat.rotateZ(rotation, rotation, random() * 2 * Math.PI);
  quat.rotateX(rotation, rotation, (random() - 0.5) * stray);
  quat.rotateY(rotation, rotation, (random() - 0.5) * stray);
  return { position, rotation: [...rotation] };
}

export function project({ position, rotation }, { width, height, focal }, point) {
  const [x, y, z] = vec3.transformQuat([], vec3.subtract([], point, position), quat.conjugate([], rotation));
  return [width / 2 - (focal * x) / z, height / 2 + (focal * y) / z];
}

function blurred(grey, stride) {
  const out = grey.slice();
  for (let i = stride; i < grey.length - stride; i++)
    out[i] = (grey[i - stride] + 2 * grey[i] + grey[i + stride]) / 4;
  return out;
}

/** Grey levels, top row first: the sheet on a mottled floor, blurred, unevenly lit and noisy. */
export function photograph(
  { image, perMetre, centre },
  { position, rotation },
  { width, height, focal },
  random,
) {
  const m = mat3.fromQuat([], rotation);
  const seen = (u, v) => {
    const x = (u - width / 2) / focal;
    const y = (height / 2 - v) / focal;
    const along = -position[1] / (m[1] * x + m[4] * y - m[7]);
    const px = position[0] + along * (m[0] * x + m[3] * y - m[6]);
    const pz = position[2] + along * (m[2] * x + m[5] * y - m[8]);
    const column = Math.floor((px + centre[0] / 1000) * perMetre);
    const row = Math.floor((pz + centre[1] / 1000) * perMetre);
    const onSheet = along > 0 && column >= 0 && row >= 0 && column < image.width && row < image.height;
    return onSheet
      ? 25 + 0.8 * image.data[4 * (row * image.width + column)]
      : -100 - ((Math.floor(px * 9) * 7 + Math.floor(pz * 2) * 13) & 31);
  };
  const sharp = new Float32Array(width * height);
  for (let v = 0; v < height; v++) {
    for (let u = 0; u < width; u++) {
      let level = seen(u + 0.5, v + 0.5);
      if (level > 0) {
        level = 0;
        for (let k = 0; k < 9; k++)
          level += Math.abs(seen(u + ((k % 3) + 0.5) / 3, v + (Math.floor(k / 3) + 0.5) / 3)) / 9;
      }
      sharp[v * width + u] = Math.abs(level);
    }
  }
  const soft = blurred(blurred(sharp, 1), width);
  const [across, down] = [(random() - 0.5) * 0.6, (random() - 0.5) * 0.6];
  const grey = new Uint8ClampedArray(soft.length);
  for (let i = 0; i < grey.length; i++) {
    const light = 0.75 + across * ((i % width) / width - 0.5) + down * (i / soft.length - 0.5);
    grey[i] = soft[i] * light + (random() + random() - 1) * 8;
  }
  return grey;
}

/** A video for Chromium's fake camera. Each frame has its number in binary along its top edge. */
export function toY4m(frames, { width, height }) {
  const colourless = Buffer.alloc((width * height) / 2, 128);
  const parts = frames.flatMap((grey, index) => {
    for (let i = 0; i < 8 * 64; i++)
      grey[(i >> 6) * width + (i & 63)] = (index >> ((i & 63) >> 3)) & 1 ? 255 : 0;
    return [Buffer.from("FRAME\n"), Buffer.from(grey), colourless];
  });
  return Buffer.concat([Buffer.from(`YUV4MPEG2 W${width} H${height} F5:2 Ip A1:1 C420jpeg\n`), ...parts]);
}
