/** AR without WebXR, as on an iPhone: the camera's video, and the site sheet to say where it is. */
import { mat4, quat } from "gl-matrix";
import type { App } from "../ui/app.js";
import { byId, element } from "../ui/dom.js";
import { report } from "../ui/notices.js";
import { XrMode } from "../bindings/studio.js";
import { Gyroscope } from "./gyroscope.js";
import type { Sighting } from "../bindings/marker.js";
import { Overlay } from "./overlay.js";
import { Tracking } from "./tracking.js";

const longestSide = 1280;
/** How long the design outlasts the sight of the sheet, in milliseconds. */
const bridged = { withGyroscope: 2500, without: 400 };

interface Fix {
  sighting: Sighting;
  /** Of the picture that it was found in. */
  size: [number, number];
  turn?: quat;
  time: number;
}

/** The camera's pose and its eye, as web/xr/input.ts would write them. Between sightings it turns with the phone. */
function viewOf(
  { sighting, size, turn }: Fix,
  now: quat | undefined,
  { width, height }: HTMLCanvasElement,
): number[][] {
  const rotation = new Float32Array(sighting.slice(3, 7));
  if (turn && now)
    quat.multiply(rotation, rotation, quat.multiply(quat.create(), quat.conjugate(quat.create(), turn), now));
  const head = [1, ...sighting.slice(0, 3), ...rotation];
  const focal = (sighting[7] ?? 1) * Math.max(width / size[0], height / size[1]);
  const projection = mat4.perspective(
    mat4.create(),
    2 * Math.atan(height / 2 / focal),
    width / height,
    0.02,
    200,
  );
  return [head, [1, ...head, ...projection, 0, 0, width, height, 0]];
}

function inputOf(view?: number[][]): Float32Array {
  const [head = [0], eyes = [0]] = view ?? [];
  const identity = [1, 0, 0, 0, 0, 0, 0, 1];
  // No sources, hit or anchor; the sheet at the origin; no light or planes; and nothing but the sheet.
  return new Float32Array([
    ...head,
    0,
    30,
    1,
    ...eyes,
    0,
    0,
    0,
    ...(view ? [...identity, ...identity] : [0]),
    0,
    0,
    1,
  ]);
}

function whyNoCamera(error: unknown): string {
  const name = error instanceof DOMException ? error.name : "";
  if (name === "NotAllowedError")
    return "The camera was refused. Allow it in this site's settings and press Enter AR again, or look round the design here.";
  if (name === "NotReadableError")
    return "Another app is using the camera. Close it and press Enter AR again.";
  return isSecureContext
    ? "This device has no camera to use. Press Share, and scan the code with a phone."
    : "Browsers offer the camera only over HTTPS. Use a hosted Pleach, or `tools/run --lan`.";
}

function run(app: App, video: HTMLVideoElement, gyroscope: Gyroscope, stopCamera: () => void): void {
  const immersion = (app.immersion = new app.module.Immersion(app.studio, XrMode.PhoneAr, false));
  const pen = element("canvas").getContext("2d", { willReadFrequently: true });
  const stopped = new AbortController();
  let fix: Fix | undefined;
  const leave = (why = ""): void => {
    if (stopped.signal.aborted) return;
    stopped.abort();
    stopCamera();
    for (const part of [tracking, overlay]) part.close();
    immersion.delete();
    app.immersion = app.stay = undefined;
    report(why);
    app.redraw();
  };
  const tracking = new Tracking(() =>
    leave("The sheet tracker could not be loaded. Check the connection and try again."),
  );
  const overlay = new Overlay(app, immersion, () => leave(), ["place", "survey"]);
  app.stay = { leave: () => leave() };
  const { signal } = stopped;
  document.addEventListener("visibilitychange", () => document.hidden && leave(), { signal });
  (video.srcObject as MediaStream)
    .getVideoTracks()[0]
    ?.addEventListener("ended", () => leave("The camera stopped. Press Enter AR to go on."), { signal });

  const look = (): void => {
    if (tracking.busy || !pen || video.videoWidth === 0) return;
    const scale = Math.min(1, longestSide / Math.max(video.videoWidth, video.videoHeight));
    const [width, height] = [Math.round(video.videoWidth * scale), Math.round(video.videoHeight * scale)];
    if (pen.canvas.width !== width || pen.canvas.height !== height)
      Object.assign(pen.canvas, { width, height });
    pen.drawImage(video, 0, 0, width, height);
    const turn = gyroscope.rotation;
    tracking.look(
      { rgba: pen.getImageData(0, 0, width, height).data, width, height, lens: [0, 0, 0] },
      (sighting) => {
        missed = !sighting;
        if (sighting) fix = { sighting, size: [width, height], turn, time: performance.now() };
      },
    );
  };
  let missed = false;
  let last: number | undefined;
  const onFrame = (time: number): void => {
    if (signal.aborted) return;
    const began = performance.now();
    requestAnimationFrame(onFrame);
    look();
    app.fitCanvas();
    const lost =
      fix !== undefined && missed && time - fix.time > (fix.turn ? bridged.withGyroscope : bridged.without);
    overlay.update(lost ? "The sheet is out of sight. Point the camera at its black square." : "");
    immersion.frame(
      Math.min((time - (last ?? time)) / 1000, 0.25),
      inputOf(fix && !lost ? viewOf(fix, gyroscope.rotation, app.canvas) : undefined),
    );
    last = time;
    if (overlay.wantsPhoto) overlay.takePhoto(video, video.videoWidth, video.videoHeight);
    app.afterFrame(began);
  };
  requestAnimationFrame(onFrame);
}

/** Call it in a click. */
export async function enterPlainCamera(app: App): Promise<void> {
  const gyroscope = new Gyroscope();
  const video = byId("camera", HTMLVideoElement);
  let stream: MediaStream | undefined;
  const stopCamera = (): void => {
    for (const track of stream?.getTracks() ?? []) track.stop();
    Object.assign(video, { srcObject: null, hidden: true });
    gyroscope.close();
  };
  try {
    const wanted = { facingMode: "environment", width: longestSide, height: 720, resizeMode: "none" };
    stream = await navigator.mediaDevices.getUserMedia({ video: wanted, audio: false });
    Object.assign(video, { srcObject: stream, hidden: false });
    await video.play();
    report("");
    run(app, video, gyroscope, stopCamera);
  } catch (error) {
    stopCamera();
    report(whyNoCamera(error));
  }
}
