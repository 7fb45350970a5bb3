import { quat } from "gl-matrix";

/** From the sensor's portrait axes. An iPad's `screen.orientation` counts from landscape instead. */
function screenAngle(): number {
  return (window as { orientation?: number }).orientation ?? screen.orientation?.angle ?? 0;
}

/** How the screen is turned in the world, where the device says. */
export class Gyroscope {
  rotation?: quat;
  private readonly listening = new AbortController();

  /** Safari asks the person, and only if this is made in a click. */
  constructor() {
    const orientation = globalThis.DeviceOrientationEvent as
      { requestPermission?(): Promise<string> } | undefined;
    orientation?.requestPermission?.().catch(() => undefined);
    addEventListener("deviceorientation", (event) => this.read(event), { signal: this.listening.signal });
  }

  close(): void {
    this.listening.abort();
  }

  private read({ alpha, beta, gamma }: DeviceOrientationEvent): void {
    if (alpha === null || beta === null || gamma === null) return;
    const degree = Math.PI / 180;
    const turn = quat.rotateZ(quat.create(), quat.create(), alpha * degree);
    quat.rotateX(turn, turn, beta * degree);
    quat.rotateY(turn, turn, gamma * degree);
    this.rotation = quat.rotateZ(turn, turn, -screenAngle() * degree);
  }
}
