// Runs in the page, after the strict device: a real room for it, and what a phone has that iwer lacks.
// The room is a floor, with a wall 3 m ahead and a table to the left.
import { mat4, vec3 } from "gl-matrix";
import { P_ANCHOR, P_DEVICE, P_SPACE } from "iwer";

const { strict } = window;
const { device } = strict;
Object.assign(strict, {
  noSurfaces: false,
  refuseAnchors: false,
  realDepth: undefined,
  cameraPicture: undefined,
  anchors: [],
});

const rectangle = (position, orientation, x, z) => ({
  transform: new XRRigidTransform({ x: 0, y: 0, z: 0, ...position }, { x: 0, y: 0, z: 0, ...orientation }),
  polygon: [
    [-x, -z],
    [x, -z],
    [x, z],
    [-x, z],
  ].map(([px, pz]) => new DOMPointReadOnly(px, 0, pz)),
  semanticLabel: "other",
});
// Each plane's y axis is its normal. A phone's point into the room, and a Quest's into the surface.
const half = Math.SQRT1_2;
const room = (floor, wall) =>
  new Set([
    rectangle({}, floor, 5, 5),
    rectangle({ y: 1.25, z: -3 }, wall, 2, 1.25),
    rectangle({ x: -2, y: 0.75, z: -1 }, floor, 0.5, 0.4),
  ]);
device.installSEM(
  class {
    environmentCanvas = document.createElement("canvas");
    trackedMeshes = new Set();
    trackedPlanes = room({ x: 1, w: 0 }, { x: -half, w: half });
    render() {}
    computeDepthBuffer = () => null;
    computeHitTestResults(ray) {
      const distance = ray[13] / ray[9];
      if (strict.noSurfaces || !(distance > 0 && distance < 9)) return [];
      return [
        mat4.fromTranslation(mat4.create(), [ray[12] - ray[8] * distance, 0, ray[14] - ray[10] * distance]),
      ];
    }
  },
);

// Anchors come late, may be refused, and drift.
const { createAnchor } = XRFrame.prototype;
XRFrame.prototype.createAnchor = async function (pose, space) {
  const anchor = await createAnchor.call(this, pose, space);
  if (strict.refuseAnchors) throw new DOMException("No anchor here", "OperationError");
  if (strict.phone) anchor.requestPersistentHandle = undefined;
  strict.anchors.push(anchor);
  return anchor;
};
strict.drift = (by, angle) => {
  const matrix = strict.anchors.at(-1)[P_ANCHOR].anchorSpace[P_SPACE].offsetMatrix;
  mat4.multiply(matrix, mat4.fromTranslation([], by), mat4.rotateY(matrix, matrix, angle));
};
// `realDepth` is in metres, or a function of the place in the view.
XRFrame.prototype.getDepthInformation = () => {
  const { realDepth } = strict;
  return realDepth ? { getDepthInMeters: (x, y) => realDepth.call?.(null, x, y) ?? realDepth } : null;
};

const camera = { width: 540, height: 1080, focal: 850 };

strict.becomePhone = () => {
  // ARCore runs at 30 frames a second, and Chrome does not say so.
  Object.assign(strict, { phone: true, statesFrameRate: false });
  strict.frameMilliseconds = Math.max(strict.frameMilliseconds, 1000 / 30);
  device.sem.trackedPlanes = room({ w: 1 }, { x: half, w: half });
  Object.defineProperty(navigator, "userAgent", {
    value: "Mozilla/5.0 (Linux; Android 10; K) Chrome/140 Mobile",
  });
  Object.defineProperty(XRSession.prototype, "interactionMode", { value: "screen-space" });
  Object.assign(strict.eye, { width: 195, height: 390 });
  device.stereoEnabled = false;
  // The emulator would take the canvas out of the page, which no phone does.
  device[P_DEVICE].onBaseLayerSet = () => undefined;
  for (const side of ["left", "right"]) device.controllers[side].connected = false;
  const supported = device[P_DEVICE].supportedFeatures.filter((name) => name !== "hand-tracking");
  device[P_DEVICE].supportedFeatures = [...supported, "dom-overlay", "light-estimation", "camera-access"];
  Object.defineProperty(XRSession.prototype, "domOverlayState", {
    get() {
      return this.enabledFeatures.includes("dom-overlay") ? { type: "screen" } : undefined;
    },
  });

  const { getViewerPose } = XRFrame.prototype;
  XRFrame.prototype.getViewerPose = function (space) {
    const pose = getViewerPose.call(this, space);
    if (!pose) return pose;
    const { requestViewportScale } = pose.views[0];
    const projectionMatrix = mat4.perspective(
      mat4.create(),
      2 * Math.atan(camera.height / 2 / camera.focal),
      0.5,
      0.04,
      600,
    );
    return {
      transform: pose.transform,
      views: [{ eye: "none", transform: pose.transform, projectionMatrix, camera, requestViewportScale }],
    };
  };

  XRSession.prototype.requestLightProbe = async () => ({});
  XRFrame.prototype.getLightEstimate = () => ({
    primaryLightDirection: { x: Math.SQRT1_2, y: Math.SQRT1_2, z: 0 },
    primaryLightIntensity: { x: 2, y: 2, z: 2 },
    sphericalHarmonicsCoefficients: new Float32Array(27).fill(1),
  });

  // The camera's texture has its bottom row first, and lasts one frame.
  window.XRWebGLBinding = class {
    constructor(session, gl) {
      this.gl = gl;
    }
    getCameraImage() {
      const { gl } = this;
      const texture = gl.createTexture();
      const bound = gl.getParameter(gl.TEXTURE_BINDING_2D);
      const pixels =
        strict.cameraPicture ??
        new Uint8Array(camera.width * camera.height * 4).map((_, i) => [40, 60, 200, 255][i % 4]);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
      strict.unwatched(() =>
        gl.texImage2D(
          gl.TEXTURE_2D,
          0,
          gl.RGBA8,
          camera.width,
          camera.height,
          0,
          gl.RGBA,
          gl.UNSIGNED_BYTE,
          pixels,
        ),
      );
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
      gl.bindTexture(gl.TEXTURE_2D, bound);
      setTimeout(() => gl.deleteTexture(texture));
      return texture;
    }
  };

  // Every touch reaches the page. Only the first finger also selects, unless the page objects.
  const touching = new Set();
  const aim = ({ pointerId, clientX, clientY }) => {
    const slope = camera.height / camera.focal / innerHeight;
    const ahead = [(clientX - innerWidth / 2) * slope, (innerHeight / 2 - clientY) * slope, -1];
    const from = device.position.vec3;
    const ray = mat4.targetTo(
      [],
      from,
      vec3.add([], from, vec3.transformQuat([], ahead, device.quaternion.quat)),
      [0, 1, 0],
    );
    strict.pinch(pointerId, ray, ray, "screen");
  };
  const listen = (type, listener) =>
    addEventListener(type, (event) => strict.session && listener(event), true);
  listen("pointerdown", (event) => {
    if (
      !event.isPrimary ||
      !event.target.dispatchEvent(new Event("beforexrselect", { bubbles: true, cancelable: true }))
    )
      return;
    touching.add(event.pointerId);
    aim(event);
  });
  listen("pointermove", (event) => touching.has(event.pointerId) && aim(event));
  listen("pointerup", (event) => touching.delete(event.pointerId) && strict.unpinch(event.pointerId));
};
