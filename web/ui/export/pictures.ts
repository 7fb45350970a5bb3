/** A still and a film of the view, drawn on the page's own canvas at a chosen size. */
import type { App } from "../app.js";
import { offerDownload } from "../../storage/downloads.js";
import { Job } from "../job-card.js";

const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

function begin(app: App, heading: string, width: number, height: number): Job {
  const job = new Job(app, heading);
  app.studio.run("bare");
  app.fixedSize = [width, height];
  job.onStop = app.does(() => void (app.fixedSize = undefined));
  app.redraw();
  return job;
}

/** Until growth has reached the playhead and the picture is complete. */
async function settle(app: App, job: Job): Promise<void> {
  app.redraw();
  do await nextFrame();
  while (
    !job.stopped &&
    (app.drawing || (app.simulation.summary.step !== app.studio.status().now && !app.simulation.trouble))
  );
  const gl = app.canvas.getContext("webgl2");
  if (
    !job.stopped &&
    (gl?.drawingBufferWidth !== app.canvas.width || gl.drawingBufferHeight !== app.canvas.height)
  )
    throw new Error("this device cannot draw so large a picture; choose a smaller size");
}

export function takePicture(app: App, width: number, height: number): void {
  app.studio.run("pause");
  const job = begin(app, "Picture", width, height);
  job.run(async () => {
    await settle(app, job);
    if (job.stopped) return "";
    // The canvas can be read only in the task that draws it.
    app.studio.frame(0, ...app.fitCanvas());
    const picture = await new Promise<Blob | null>((resolve) => app.canvas.toBlob(resolve));
    if (!picture) throw new Error("the browser could not make the picture; choose a smaller size");
    offerDownload(app, ".png", picture);
    return "it is among your downloads";
  });
}

export function recordVideo(app: App, width: number, height: number): void {
  const job = begin(app, "Recording", width & ~1, height & ~1);
  job.run(async () => {
    const mimeType = ["video/mp4;codecs=avc1", "video/webm", "video/mp4"].find(
      (type) => "MediaRecorder" in window && MediaRecorder.isTypeSupported(type),
    );
    if (!mimeType) throw new Error("this browser cannot record video");
    app.studio.seek(0);
    await settle(app, job);
    const recorder = new MediaRecorder(app.canvas.captureStream(30), {
      mimeType,
      videoBitsPerSecond: 6 * width * height,
    });
    const film = new Promise<Blob>(
      (resolve) => (recorder.ondataavailable = ({ data }): void => resolve(data)),
    );
    recorder.start();
    app.studio.run("play");
    for (let rest = 0; rest < 30 && !job.stopped; await nextFrame()) {
      const { playing, now, length } = app.studio.status();
      rest += playing ? 0 : 1;
      app.redraw();
      job.show(now / Math.max(length, 1), "Keep this tab in front. You can turn the view as it grows.");
    }
    recorder.stop();
    if (!job.stopped) offerDownload(app, mimeType.includes("mp4") ? ".mp4" : ".webm", await film);
    return "it is among your downloads";
  });
}
