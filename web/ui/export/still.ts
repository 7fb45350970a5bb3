/** A picture of the view that is the mean of many frames, each shifted within a pixel and with other noise. */
import type { App } from "../app.js";
import { element } from "../dom.js";
import type { Job } from "../job-card.js";

export const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/** Until growth has reached the playhead and the picture is complete. Wind would never let it be. */
export async function settle(app: App, job: Job, onFrame?: () => void): Promise<void> {
  app.studio.holdStill(1);
  app.redraw();
  do {
    await nextFrame();
    onFrame?.();
  } while (
    !job.stopped &&
    (app.drawing ||
      ((!app.simulation.arrived || app.simulation.summary.step !== app.studio.status().now) &&
        !app.simulation.trouble))
  );
  app.studio.holdStill(0);
  const gl = app.canvas.getContext("webgl2");
  if (
    !job.stopped &&
    (gl?.drawingBufferWidth !== app.canvas.width || gl.drawingBufferHeight !== app.canvas.height)
  )
    throw new Error("this device cannot draw so large a picture; choose a smaller size");
}

interface Refining {
  frames: number;
  /** After this long it makes do with the frames that it has. */
  milliseconds?: number;
  onProgress?: (share: number) => void;
}

/** Gives nothing if the job has stopped. The view takes no input meanwhile, or it would be blurred. */
export async function still(app: App, job: Job, type: string, refining: Refining): Promise<Blob | undefined> {
  app.canvas.inert = true;
  try {
    await settle(app, job);
    const { width, height } = app.canvas;
    const context = element("canvas", { width, height }).getContext("2d", { willReadFrequently: true });
    const failure = new Error("the browser could not make the picture; choose a smaller size");
    if (!context) throw failure;
    await average(app, job, context, refining);
    if (job.stopped) return undefined;
    const picture = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, type, 0.88));
    if (!picture) throw failure;
    return picture;
  } finally {
    app.studio.holdStill(0);
    app.canvas.inert = false;
  }
}

/** The view can be read only in the task that draws it. */
async function average(
  app: App,
  job: Job,
  context: CanvasRenderingContext2D,
  { frames, milliseconds = Infinity, onProgress }: Refining,
): Promise<void> {
  const { width, height } = context.canvas;
  const end = performance.now() + milliseconds;
  const sums = new Uint16Array(4 * width * height);
  for (let count = 1; !job.stopped; count++) {
    app.studio.holdStill(count);
    app.studio.frame(0, ...app.fitCanvas());
    context.drawImage(app.canvas, 0, 0);
    const image = context.getImageData(0, 0, width, height);
    const { data } = image;
    for (let i = 0; i < data.length; i++) data[i] = (sums[i] = (sums[i] ?? 0) + (data[i] ?? 0)) / count;
    if (count === frames || performance.now() > end) return context.putImageData(image, 0, 0);
    onProgress?.(count / frames);
    await new Promise((resolve) => setTimeout(resolve));
  }
}
