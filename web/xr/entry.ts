/** The Enter VR and Enter AR buttons. */
import type { App } from "../ui/app.js";
import { enterPlainCamera } from "../ar/plain-camera.js";
import { button, byId, dialog, setText } from "../ui/dom.js";
import { notify, report } from "../ui/notices.js";
import { optionsFor, type XrName } from "./features.js";

/** Each does what its button does, and must be called in a click. It resolves once that has worked or failed. */
export type Entrances = Record<XrName, () => Promise<void>>;

const modes = { VR: "immersive-vr", AR: "immersive-ar" } as const;

function whyUnavailable(): string {
  if (!isSecureContext)
    return "Browsers offer VR only to pages served over HTTPS, and this one is plain HTTP.";
  return navigator.xr ? "This browser finds no headset." : "This browser has no WebXR.";
}

function whyRefused(name: XrName, error: unknown): string {
  const kind = error instanceof DOMException ? error.name : "";
  if (kind === "SecurityError" || kind === "NotAllowedError") {
    return `${name} was not allowed. Press Enter ${name} again and allow it, or look in this site's permissions.`;
  }
  return `${name} could not start: ${error instanceof Error ? error.message : String(error)}. Your design is unchanged`;
}

function connectExplanation(app: App): () => void {
  const sheet = dialog("no-xr");
  button("no-xr-share", () => {
    sheet.close();
    byId("show-share", HTMLButtonElement).click();
  });
  button("emulate", () => location.assign(app.link(`${location.pathname}?emulate`)));
  return () => {
    setText(byId("no-xr-reason", HTMLElement), whyUnavailable());
    sheet.showModal();
  };
}

/** `otherwise` is what the button does where WebXR has no such mode. Returns what it does. */
function connectButton(app: App, name: XrName, otherwise: () => Promise<void> | void): () => Promise<void> {
  let supported: boolean | undefined;
  let session: XRSession | undefined;
  let entering = false;
  const check = (): void => {
    navigator.xr?.isSessionSupported(modes[name]).then(
      (yes) => (supported = yes),
      () => (supported = false),
    );
  };
  check();
  navigator.xr?.addEventListener("devicechange", check);

  const label = (verb: string): void => setText(opener.querySelector("span") ?? opener, `${verb} ${name}`);
  const enter = async (xr: XRSystem): Promise<void> => {
    try {
      // The request must be made in the click itself, before anything is awaited.
      const loading = import("./session.js");
      session = await xr.requestSession(modes[name], optionsFor(name));
      session.addEventListener("end", () => {
        session = undefined;
        label("Enter");
      });
      report("");
      await (await loading).runSession(app, session, name);
      label("Leave");
    } catch (error) {
      session?.end().catch(() => undefined);
      const useCamera = { label: "Use the camera", run: () => void otherwise() };
      report(whyRefused(name, error), name === "AR" ? useCamera : undefined);
    }
  };
  const onClick = async (): Promise<void> => {
    if (session) return session.end();
    if (entering || app.immersion) return;
    entering = true;
    notify("sheet", "");
    try {
      await (navigator.xr && supported !== false ? enter(navigator.xr) : otherwise());
    } finally {
      entering = false;
    }
  };
  const opener = button(`enter-${name.toLowerCase()}`, () => void onClick());
  return onClick;
}

export async function connectXr(app: App): Promise<Entrances> {
  if (new URLSearchParams(location.search).has("emulate")) (await import("./emulator.js")).emulate();
  const enterVr = connectButton(app, "VR", connectExplanation(app));
  const enterAr = connectButton(app, "AR", () => enterPlainCamera(app));
  // A site sheet's link asks for this.
  app.watchOpening(() =>
    notify("sheet", location.hash.includes("&ar=1") ? "Stand this design on the sheet." : "", {
      label: "Enter AR",
      run: () => void enterAr(),
    }),
  );
  return { VR: enterVr, AR: enterAr };
}
