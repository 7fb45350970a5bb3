/** What a device says of itself, as lines for the report. None of it is about the person's design or address. */
import type { App } from "../app.js";
import { remember } from "../../storage/preferences.js";
import { optionsFor, type XrName } from "../../xr/features.js";
import { isInstalled } from "../platform.js";

const yesOrNo = (value: unknown): string => (value ? "yes" : "no");
const listed = (names: readonly string[]): string => names.join(", ") || "none";

function graphics(gl: WebGL2RenderingContext | null): string {
  if (!gl || gl.isContextLost()) return "lost";
  const number = (name: number): string => String(gl.getParameter(name));
  // Firefox answers in the plain way, and warns of the extension.
  const plain = number(gl.RENDERER);
  const hidden = plain.startsWith("WebKit") ? gl.getExtension("WEBGL_debug_renderer_info") : null;
  const name = hidden ? number(hidden.UNMASKED_RENDERER_WEBGL) : plain;
  return `${name}; up to ${number(gl.MAX_SAMPLES)} samples, textures of ${number(gl.MAX_TEXTURE_SIZE)}`;
}

export async function offers(mode: XRSessionMode): Promise<boolean> {
  return (await navigator.xr?.isSessionSupported(mode).catch(() => false)) ?? false;
}

export async function deviceFacts(app: App): Promise<string[]> {
  const emulated = new URLSearchParams(location.search).has("emulate");
  // Its name is a hash of all the code.
  const script = /main-(\w+)/.exec(
    document.querySelector<HTMLScriptElement>("script[type=module]")?.src ?? "",
  )?.[1];
  const { deviceMemory } = navigator as { deviceMemory?: number };
  return [
    `Pleach device check, build ${script} of commit ${CHECK.commit}`,
    ...(emulated ? ["Emulated: what follows about the browser and XR is the emulator's"] : []),
    `Browser: ${navigator.userAgent}`,
    `Machine: ${navigator.hardwareConcurrency} cores, ${deviceMemory ? `about ${deviceMemory} GB` : "memory not stated"}, ${navigator.maxTouchPoints} touch points`,
    `Screen: ${screen.width} × ${screen.height} at ${devicePixelRatio}`,
    `Graphics: ${graphics(app.canvas.getContext("webgl2"))}`,
    `Secure: ${yesOrNo(isSecureContext)}; storage: ${yesOrNo(remember("checked", "true"))}; offline copy: ${yesOrNo(navigator.serviceWorker?.controller)}; installed: ${yesOrNo(isInstalled)}`,
    `WebXR: VR ${yesOrNo(await offers("immersive-vr"))}, AR ${yesOrNo(await offers("immersive-ar"))}`,
  ];
}

/** Of the frames as they are drawn now: in the session if there is one, or else on the canvas. */
export function viewFacts(app: App, name?: XrName): string[] {
  const session = app.stay?.session;
  if (!name || !session) {
    const route = name ? ["Route: the plain camera and the site sheet"] : [];
    return [...route, `Canvas: ${app.canvas.width} × ${app.canvas.height}`];
  }
  const { enabledFeatures: granted, renderState, frameRate, supportedFrameRates } = session;
  const refused = (optionsFor(name).optionalFeatures ?? []).filter((feature) => !granted?.includes(feature));
  const inputs = [...session.inputSources].map(
    (source) => `${source.handedness} ${source.hand ? "hand" : (source.profiles[0] ?? source.targetRayMode)}`,
  );
  const layer = renderState.baseLayer;
  return [
    `Granted: ${granted ? listed(granted) : "not stated"}`,
    `Refused: ${granted ? listed(refused) : "not stated"}`,
    `Display: ${session.environmentBlendMode}, ${frameRate ? `${frameRate} Hz` : "rate not stated"}; offers ${listed([...(supportedFrameRates ?? [])].map(String))}`,
    `Layer: ${layer?.framebufferWidth} × ${layer?.framebufferHeight}`,
    `Inputs: ${listed(inputs)}`,
  ];
}
