/** One XR session, from its first frame to its end. Nothing of it is kept for the next. */
import type { App } from "../ui/app.js";
import { Overlay } from "../ar/overlay.js";
import { RealWorld } from "../ar/world.js";
import { element } from "../ui/dom.js";
import { report } from "../ui/notices.js";
import { remember } from "../storage/preferences.js";
import { XrMode } from "../bindings/studio.js";
import type { XrName } from "./features.js";
import { serveHeadset } from "./headset.js";
import { InputReader, type Target } from "./input.js";

const wantedFrameRate = 72;
const usualEyeHeight = 1.6;

/** Moving to the headset's GPU may lose the context, which the viewport then rebuilds. */
async function compatibleContext(canvas: HTMLCanvasElement): Promise<WebGL2RenderingContext> {
  const gl = canvas.getContext("webgl2");
  if (!gl) throw new Error("there is no graphics context");
  const restored = new Promise((resolve, reject) => {
    canvas.addEventListener("webglcontextrestored", resolve, { once: true });
    setTimeout(reject, 10_000, new Error("the graphics did not come back"));
  });
  restored.catch(() => undefined);
  await gl.makeXRCompatible();
  if (gl.isContextLost()) await restored;
  return gl;
}

async function floorSpace(session: XRSession): Promise<[XRReferenceSpace, number]> {
  try {
    return [await session.requestReferenceSpace("local-floor"), 0];
  } catch {
    return [await session.requestReferenceSpace("local"), usualEyeHeight];
  }
}

/** Emscripten binds only the framebuffers in its table. An emulator may have none, and draws to the canvas. */
function register(app: App, id: number, framebuffer: WebGLFramebuffer | null): number {
  app.module.GL.framebuffers[id] = framebuffer && Object.assign(framebuffer, { name: id });
  return framebuffer ? id : 0;
}

async function attachLayer(session: XRSession, gl: WebGL2RenderingContext): Promise<XRWebGLLayer> {
  const layer = new XRWebGLLayer(session, gl, { antialias: true, alpha: true });
  if (typeof layer.fixedFoveation === "number") layer.fixedFoveation = 0.5;
  await session.updateRenderState({ baseLayer: layer, depthNear: 0.04, depthFar: 600 });
  const rate = [...(session.supportedFrameRates ?? [])]
    .sort((a, b) => a - b)
    .find((r) => r >= wantedFrameRate);
  if (rate && rate !== session.frameRate) session.updateTargetFrameRate?.(rate).catch(() => undefined);
  return layer;
}

/** The layer cannot be read, so a photo draws the frame again, on the canvas. */
function photograph(app: App, overlay: Overlay, camera: ImageData, draw: (target: Target) => void): void {
  const { width, height } = camera;
  Object.assign(app.canvas, { width, height });
  draw({ framebuffer: 0, viewportOf: () => ({ x: 0, y: 0, width, height }) });
  const picture = element("canvas", { width, height });
  picture.getContext("2d")?.putImageData(camera, 0, 0);
  overlay.takePhoto(picture, width, height);
}

/** Resolves when the first frame has been asked for. A phone with no overlay gets a headset's boards. */
export async function runSession(app: App, session: XRSession, name: XrName): Promise<void> {
  let ended = false;
  session.addEventListener("end", () => (ended = true));
  const gl = await compatibleContext(app.canvas);
  const [space, eyeHeight] = await floorSpace(session);
  const layer = await attachLayer(session, gl);
  if (ended) throw new Error("the session ended before it began");

  const mode =
    name === "VR"
      ? XrMode.Vr
      : session.domOverlayState?.type === "screen"
        ? XrMode.PhoneAr
        : XrMode.HeadsetAr;
  const immersion = (app.immersion = new app.module.Immersion(
    app.studio,
    mode,
    remember("left-handed") === "true",
  ));
  const leave = (): void => void session.end().catch(() => undefined);
  app.stay = { session, leave };
  const input = new InputReader(session, space, eyeHeight);
  const world =
    mode === XrMode.Vr ? undefined : new RealWorld(session, gl, input, immersion, () => !app.lending);
  const overlay =
    mode === XrMode.PhoneAr ? new Overlay(app, immersion, leave, world?.camera ? [] : ["photo"]) : undefined;
  const afterHeadsetFrame = overlay ? undefined : serveHeadset(app, immersion, leave);
  const framebufferId = app.module.GL.getNewId(app.module.GL.framebuffers);
  const onLoss = (): void => {
    report(
      `The graphics were lost, which ended ${name}. Your design is safe; press Enter ${name} to go back in.`,
    );
    leave();
  };
  app.canvas.addEventListener("webglcontextlost", onLoss);
  document.body.classList.toggle("in-session", overlay !== undefined);
  space.addEventListener("reset", () => ended || overlay || immersion.recentre());
  session.addEventListener("end", () => {
    if (!overlay) remember("left-handed", String(immersion.leftHanded()));
    for (const part of [world, overlay]) part?.close();
    immersion.delete();
    register(app, framebufferId, null);
    app.canvas.removeEventListener("webglcontextlost", onLoss);
    app.immersion = app.stay = undefined;
    app.redraw();
  });

  const viewportOf = (view: XRView): XRViewport | undefined => {
    view.requestViewportScale?.(app.studio.effort() < 0.4 ? 0.75 : 1);
    return layer.getViewport(view);
  };
  let last: number | undefined;
  const onFrame = (time: number, frame: XRFrame): void => {
    if (ended) return;
    const began = performance.now();
    session.requestAnimationFrame(onFrame);
    const seconds = Math.min((time - (last ?? time)) / 1000, 0.25);
    last = time;
    const view = frame.getViewerPose(space)?.views[0];
    overlay?.update(view ? "" : "Move the phone slowly, so that it can find its bearings.");
    immersion.frame(
      seconds,
      input.read(frame, { framebuffer: register(app, framebufferId, layer.framebuffer), viewportOf }, world),
    );
    world?.afterFrame(frame);
    const camera = overlay?.wantsPhoto && view ? world?.camera?.readNow(view) : undefined;
    if (overlay && camera)
      photograph(app, overlay, camera, (target) => immersion.frame(0, input.read(frame, target, world)));
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    app.afterFrame(began);
    if (!ended) afterHeadsetFrame?.();
  };
  if (mode === XrMode.Vr) immersion.say("Point and press to use a tool. Menu, at your waist, has the rest.");
  session.requestAnimationFrame(onFrame);
}
