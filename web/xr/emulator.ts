/** `?emulate`: a headset at the desk, with iwer's own controls and a room for AR. It is loaded only then. */
import { DevUI } from "@iwer/devui";
import { SyntheticEnvironmentModule } from "@iwer/sem";
import { installEmulatedDevice } from "./emulated-device.js";

export function emulate(): void {
  const device = installEmulatedDevice();
  device.installDevUI(DevUI);
  device.installSEM(SyntheticEnvironmentModule);
  void import("@iwer/sem/captures/office_small.json").then((room) =>
    device.sem?.loadEnvironment(room.default),
  );
}
