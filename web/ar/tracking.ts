import type { Picture, Sighting } from "../bindings/marker.js";

/** The worker that looks for the sheet, one picture at a time. */
export class Tracking {
  private readonly worker = new Worker(FILES.tracker);
  private answer?: (sighting: Sighting | null) => void;

  constructor(onFailure: () => void) {
    this.worker.onmessage = ({ data }: MessageEvent<Sighting | null>): void => {
      this.answer?.(data);
      this.answer = undefined;
    };
    this.worker.onerror = onFailure;
  }

  get busy(): boolean {
    return this.answer !== undefined;
  }

  look(picture: Picture, answer: (sighting: Sighting | null) => void): void {
    this.answer = answer;
    this.worker.postMessage(picture, [picture.rgba.buffer]);
  }

  close(): void {
    this.worker.terminate();
  }
}
