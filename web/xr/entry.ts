/** The Enter VR button. */
import type { App } from "../app.js";
import { button, byId, dialog, setText } from "../dom.js";
import { notify, report } from "../notices.js";
import type { Immersion, Surroundings } from "../studio.js";
import { stay } from "./stay.js";

function whyUnavailable(): string {
  if (!isSecureContext)
    return "Browsers offer VR only to pages served over HTTPS, and this one is plain HTTP.";
  return navigator.xr ? "This browser finds no headset." : "This browser has no WebXR.";
}

function whyRefused(error: unknown): string {
  const name = error instanceof DOMException ? error.name : "";
  if (name === "SecurityError" || name === "NotAllowedError") {
    return "VR was not allowed. Press Enter VR again and allow it, or look in this site's permissions.";
  }
  return `VR could not start: ${error instanceof Error ? error.message : String(error)}. Your design is unchanged`;
}

function connectExplanation(app: App): () => void {
  const sheet = dialog("no-xr");
  button("no-xr-share", () => {
    sheet.close();
    byId("show-share", HTMLButtonElement).click();
  });
  button("emulate", () => location.assign(app.studio.link(`${location.pathname}?emulate`)));
  return () => {
    setText(byId("no-xr-reason", HTMLElement), whyUnavailable());
    sheet.showModal();
  };
}

/** Returns a way to ask what is round the person while they are in XR. */
export async function connectXr(app: App): Promise<() => Surroundings | undefined> {
  if (new URLSearchParams(location.search).has("emulate")) (await import("./emulator.js")).emulate();
  const explain = connectExplanation(app);
  let supported: boolean | undefined;
  let session: XRSession | undefined;
  let immersion: Immersion | undefined;
  let entering = false;

  const check = (): void => {
    navigator.xr?.isSessionSupported("immersive-vr").then(
      (yes) => (supported = yes),
      () => (supported = false),
    );
  };
  check();
  navigator.xr?.addEventListener("devicechange", check);

  const label = (text: string): void => setText(opener.querySelector("span") ?? opener, text);
  const enter = async (xr: XRSystem): Promise<void> => {
    entering = true;
    try {
      // The request must be made in the click itself, before anything is awaited.
      session = await xr.requestSession("immersive-vr", {
        optionalFeatures: ["local-floor", "hand-tracking"],
      });
      notify("event", "");
      immersion = await stay(app, session, () => {
        session = immersion = undefined;
        label("Enter VR");
      });
      label("Leave VR");
    } catch (error) {
      session?.end().catch(() => undefined);
      session = undefined;
      report(whyRefused(error));
    }
    entering = false;
  };
  const opener = button("enter-vr", () => {
    if (entering) return;
    if (session) return void session.end();
    return navigator.xr && supported !== false ? void enter(navigator.xr) : explain();
  });
  return () => immersion?.describe();
}
