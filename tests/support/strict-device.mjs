// Runs in the page. It wraps iwer in what a real device enforces and iwer lets pass, and puts itself
// in `window.strict`. Frames come only when a test asks for them.
import { P_DEVICE, XRInputSourceEvent, XRSpace } from "iwer";
import { installEmulatedDevice } from "../../web/xr/emulated-device.ts";

const device = installEmulatedDevice();
const eye = { width: 320, height: 300 };
const strict = (window.strict = {
  device,
  eye,
  violations: [],
  // Faults that a test can switch on.
  refuse: false,
  noFloor: false,
  loseContextOnEntry: false,
  headLost: false,
  lostSources: [],
  frameMilliseconds: 1000 / 72,
});
device.stereoEnabled = true;

function violate(message) {
  strict.violations.push(message);
  return new DOMException(message, "InvalidStateError");
}

// Activation. Only the task of a trusted click may ask for a session.
let inClick = false;
addEventListener(
  "click",
  (event) => ((inClick = event.isTrusted), setTimeout(() => (inClick = false))),
  true,
);

// The window's frames stop for the length of a session.
const windowFrame = window.requestAnimationFrame.bind(window);
let deviceFrame;
let stalled;
window.requestAnimationFrame = (callback) => {
  if (callback.name === "onDeviceFrame") deviceFrame = callback;
  else if (stalled) stalled.push(callback);
  else return windowFrame(callback);
  return 0;
};

let clock = 0;
let inFrame = false;
const request = navigator.xr.requestSession.bind(navigator.xr);
navigator.xr.requestSession = async (mode, options = {}) => {
  if (!inClick) throw violate("requestSession outside a click");
  if (options.requiredFeatures?.length) violate("a feature was required, not asked for");
  if (strict.refuse) throw new DOMException("The user refused", "NotAllowedError");
  const optionalFeatures = options.optionalFeatures.filter(
    (name) => !(strict.noFloor && name === "local-floor"),
  );
  const session = (strict.session = await request(mode, { ...options, optionalFeatures }));
  stalled = [];
  session.addEventListener("end", () => {
    stalled.forEach(windowFrame);
    stalled = strict.session = strict.layer = undefined;
  });
  const requestFrame = session.requestAnimationFrame.bind(session);
  session.requestAnimationFrame = (callback) => requestFrame((time, frame) => runFrame(callback, frame));
  const sources = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(session), "inputSources").get;
  Object.defineProperty(session, "inputSources", {
    get: () => [...sources.call(session), ...pinches.values()],
  });
  return session;
};

// The layer: a real multisampled framebuffer, usable only in a frame, from a compatible context.
const GL = WebGL2RenderingContext.prototype;
const compatible = new WeakSet();
GL.makeXRCompatible = async function () {
  if (strict.loseContextOnEntry) {
    strict.loseContextOnEntry = false;
    const loser = this.getExtension("WEBGL_lose_context");
    await new Promise(
      (resolve) => (this.canvas.addEventListener("webglcontextlost", resolve), loser.loseContext()),
    );
    setTimeout(() => loser.restoreContext(), 50);
  }
  compatible.add(this);
};

function makeTarget(gl, samples, formats) {
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  for (const [format, attachment] of formats) {
    const buffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, 2 * eye.width, eye.height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
  }
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  return framebuffer;
}

window.XRWebGLLayer = class extends window.XRWebGLLayer {
  fixedFoveation = 0;

  constructor(session, gl, options) {
    if (!compatible.has(gl) || gl.isContextLost()) throw violate("the context is lost or not XR compatible");
    super(session, gl, options);
    const color = [gl.RGBA8, gl.COLOR_ATTACHMENT0];
    this.target = makeTarget(gl, 4, [color, [gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT]]);
    this.resolved = makeTarget(gl, 0, [color]);
    strict.layer = this;
  }
  get framebuffer() {
    return this.target;
  }
  getViewport(view) {
    if (!inFrame) throw violate("getViewport outside a frame");
    return { x: view.eye === "right" ? eye.width : 0, y: 0, ...eye };
  }
};

let bound = null;
let clears = 0;
let ours = false;
function guard(names, check) {
  for (const name of names) {
    const call = GL[name];
    GL[name] = function (...args) {
      if (!ours) check.apply(this, args);
      return call.apply(this, args);
    };
  }
}
const onLayer = () => bound !== null && bound === strict.layer?.target;
guard(["bindFramebuffer"], (target, framebuffer) => (bound = framebuffer ?? null));
guard(["clear"], () => (clears += onLayer() ? 1 : 0));
guard(["clear", "drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"], () => {
  if (onLayer() && !inFrame) violate("drawing to the layer outside a frame");
});
guard(["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"], () => {
  if (inFrame && bound === null && !strict.mayDrawToCanvas) violate("drawing to the canvas in an XR frame");
});
guard(
  [
    "blitFramebuffer",
    "readPixels",
    "checkFramebufferStatus",
    "getFramebufferAttachmentParameter",
    "framebufferTexture2D",
  ],
  () => {
    if (onLayer()) violate("inspecting, changing or blitting the layer");
  },
);

// Poses may be null, and each eye sees further outward than inward.
const { getViewerPose, getPose } = XRFrame.prototype;
XRFrame.prototype.getViewerPose = function (space) {
  if (strict.headLost) return null;
  const pose = getViewerPose.call(this, space);
  for (const view of pose.views) {
    Object.assign(view.projectionMatrix, { 0: 0.95, 5: 1.0, 8: view.eye === "left" ? -0.2 : 0.2, 9: -0.15 });
    view.requestViewportScale = (scale) => (strict.viewportScale = scale);
  }
  return pose;
};
XRFrame.prototype.getPose = function (space, base) {
  const owner = [...this.session.inputSources].find((source) =>
    [source.targetRaySpace, source.gripSpace].includes(space),
  );
  return strict.lostSources.includes(owner?.handedness) ? null : getPose.call(this, space, base);
};

// Gaze and pinch: a source that exists only during the gesture, with no gamepad and no hand.
const pinches = new Map();
const duringFrame = [];
function fire(type, inputSource) {
  duringFrame.push((frame) =>
    EventTarget.prototype.dispatchEvent.call(
      strict.session,
      new XRInputSourceEvent(type, { frame, inputSource }),
    ),
  );
}
function spaceAt(matrix) {
  return new XRSpace(device[P_DEVICE].globalSpace, new Float32Array(matrix));
}
strict.pinch = (name, ray, grip, targetRayMode = "transient-pointer") => {
  const fresh = !pinches.has(name);
  const source = pinches.get(name) ?? { targetRayMode, handedness: "none", profiles: [] };
  pinches.set(name, Object.assign(source, { targetRaySpace: spaceAt(ray), gripSpace: spaceAt(grip) }));
  if (fresh) fire("selectstart", source);
};
strict.unpinch = (name, cancelled = false) => {
  if (!cancelled) fire("select", pinches.get(name));
  fire("selectend", pinches.get(name));
  duringFrame.push(() => pinches.delete(name));
};

function runFrame(callback, frame) {
  duringFrame.splice(0).forEach((action) => action(frame));
  const gl = strict.layer.context;
  const before = { ...window.glCounts };
  [inFrame, clears] = [true, 0];
  callback((clock += strict.frameMilliseconds), frame);
  inFrame = false;
  if (clears > 1) violate("the layer was cleared more than once");
  if (gl.isEnabled(gl.SCISSOR_TEST)) violate("the scissor test was left on");
  strict.cost = window.glCounts && {
    draws: window.glCounts.draws - before.draws,
    triangles: window.glCounts.triangles - before.triangles,
  };
}

// Rasterising is slow here, so a test can have the calls made but their pixels dropped.
strict.frames = async (count, { pixels = false } = {}) => {
  for (let i = 0; i < count && strict.session; i++) {
    strict.skipsPixels = !pixels;
    deviceFrame();
    strict.skipsPixels = false;
    await new Promise((resolve) => setTimeout(resolve));
  }
};
for (const name of ["drawArrays", "drawArraysInstanced", "drawElementsInstanced"]) {
  const call = GL[name];
  GL[name] = function (...args) {
    if (strict.skipsPixels && (onLayer() || !strict.keepsShadows))
      args[name === "drawElementsInstanced" ? 1 : 2] = 0;
    return call.apply(this, args);
  };
}

/** Both eyes side by side, as rows of RGBA from the bottom up. */
strict.pixels = () => {
  const { context: gl, target, resolved } = strict.layer;
  const [width, height] = [2 * eye.width, eye.height];
  const data = new Uint8Array(width * height * 4);
  ours = true;
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, resolved);
  gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  gl.bindFramebuffer(gl.FRAMEBUFFER, resolved);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  ours = false;
  return data;
};
