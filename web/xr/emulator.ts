/** `?emulate`: a headset at the desk, with iwer's own controls. It is loaded only then. */
import { DevUI } from "@iwer/devui";
import { installEmulatedDevice } from "./emulated-device.js";

export function emulate(): void {
  installEmulatedDevice().installDevUI(DevUI);
}
