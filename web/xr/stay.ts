/** One XR session, from its first frame to its end. Nothing of it is kept for the next. */
import type { App } from "../app.js";
import { report, standingNotice } from "../notices.js";
import type { Immersion } from "../studio.js";
import { startGuide } from "../tools.js";
import { InputReader } from "./input.js";

const handKey = "pleach.left-handed";
const wantedFrameRate = 72;
const usualEyeHeight = 1.6;
const mostDrafts = 10;

function remembered(leftHanded?: boolean): boolean {
  try {
    if (leftHanded !== undefined) localStorage.setItem(handKey, String(leftHanded));
    return localStorage.getItem(handKey) === "true";
  } catch {
    return false;
  }
}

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

function offerGallery(app: App, immersion: Immersion): (index: number) => void {
  const entries = [
    ...EXAMPLES.map((example) => ({ ...example, draft: undefined })),
    ...app.drafts
      .list()
      .slice(0, mostDrafts)
      .map((draft) => ({ ...draft, section: "Your work", draft })),
  ];
  for (const { section, title } of entries) immersion.addToGallery(section, title);
  return (index) => {
    const entry = entries[index];
    const draft = app.drafts.list().find(({ id }) => id === entry?.draft?.id);
    if (entry && app.open({ text: draft?.text ?? entry.text }, draft)) app.forgetLink();
  };
}

/** Emscripten binds only the framebuffers in its table. An emulator may have none, and draws to the canvas. */
function register(app: App, id: number, framebuffer: WebGLFramebuffer | null): number {
  app.module.GL.framebuffers[id] = framebuffer && Object.assign(framebuffer, { name: id });
  return framebuffer ? id : 0;
}

/** Resolves when the first frame has been asked for. `onEnd` is called however the session ends. */
export async function stay(app: App, session: XRSession, onEnd: () => void): Promise<Immersion> {
  let ended = false;
  session.addEventListener("end", () => (ended = true));
  const gl = await compatibleContext(app.canvas);
  const [space, eyeHeight] = await floorSpace(session);
  const layer = new XRWebGLLayer(session, gl, { antialias: true });
  if (typeof layer.fixedFoveation === "number") layer.fixedFoveation = 0.5;
  await session.updateRenderState({ baseLayer: layer, depthNear: 0.04, depthFar: 600 });
  const rate = [...(session.supportedFrameRates ?? [])]
    .sort((a, b) => a - b)
    .find((r) => r >= wantedFrameRate);
  if (rate && rate !== session.frameRate) session.updateTargetFrameRate?.(rate).catch(() => undefined);
  if (ended) throw new Error("the session ended before it began");

  const immersion = new app.module.Immersion(app.studio, remembered());
  const input = new InputReader(session, space, eyeHeight);
  const openFromGallery = offerGallery(app, immersion);
  const framebufferId = app.module.GL.getNewId(app.module.GL.framebuffers);
  const leave = (): void => void session.end().catch(() => undefined);
  const onLoss = (): void => {
    report("The graphics were lost, which ended VR. Your design is safe; press Enter VR to go back in.");
    leave();
  };
  app.canvas.addEventListener("webglcontextlost", onLoss);
  space.addEventListener("reset", () => ended || immersion.recentre());
  session.addEventListener("end", () => {
    remembered(immersion.leftHanded());
    immersion.delete();
    register(app, framebufferId, null);
    app.canvas.removeEventListener("webglcontextlost", onLoss);
    app.immersed = false;
    app.redraw();
    onEnd();
  });

  let last: number | undefined;
  const onFrame = (time: number, frame: XRFrame): void => {
    if (ended) return;
    session.requestAnimationFrame(onFrame);
    const seconds = Math.min((time - (last ?? time)) / 1000, 0.25);
    last = time;
    immersion.setStandingNotice(standingNotice());
    const viewportScale = immersion.effort() < 0.4 ? 0.75 : 1;
    immersion.frame(
      seconds,
      input.read(frame, layer, register(app, framebufferId, layer.framebuffer), viewportScale),
    );
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    const [request, index] = immersion.takeRequest().split(" ");
    if (request === "open") openFromGallery(Number(index));
    if (request === "guide") startGuide(app);
    app.afterFrame();
    if (request === "leave") leave();
  };
  app.immersed = true;
  immersion.say("Point and press to use a tool. Menu, at your waist, has the rest.");
  session.requestAnimationFrame(onFrame);
  return immersion;
}
