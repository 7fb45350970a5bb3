/** What is asked of a session. All of it is optional. */

export type XrName = "VR" | "AR";

const features = ["local-floor", "hand-tracking"];
const arFeatures = [
  "hit-test",
  "anchors",
  "dom-overlay",
  "light-estimation",
  "camera-access",
  "plane-detection",
];

export function optionsFor(name: XrName): XRSessionInit {
  if (name === "VR") return { optionalFeatures: features };
  const options = { optionalFeatures: [...features, ...arFeatures], domOverlay: { root: document.body } };
  // Quest gives depth only on the GPU, and its browser has crashed when asked for it on the CPU.
  if (/OculusBrowser|Quest/.test(navigator.userAgent)) return options;
  return {
    ...options,
    optionalFeatures: [...options.optionalFeatures, "depth-sensing"],
    depthSensing: {
      usagePreference: ["cpu-optimized"],
      dataFormatPreference: ["luminance-alpha", "float32"],
    },
  };
}
