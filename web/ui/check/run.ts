/** One run of the device check: it grows a known scene in place of the open design, and times its frames. */
import type { App } from "../app.js";
import type { XrName } from "../../xr/features.js";
import { Job } from "../job-card.js";
import { viewFacts } from "./facts.js";

const milliseconds = { growing: 6000, grown: 4000 };

class FrameTimes {
  private readonly intervals: number[] = [];
  private readonly work: number[] = [];
  private last?: number;

  add(now: number, work: number): void {
    if (this.last !== undefined) this.intervals.push(now - this.last);
    this.work.push(work);
    this.last = now;
  }

  /** The time until the next frame was the person's or the system's. */
  skip(): void {
    this.last = undefined;
  }

  get elapsed(): number {
    return this.intervals.reduce((sum, interval) => sum + interval, 0);
  }

  describe(): string {
    const spread = (times: number[]): string => {
      const sorted = [...times].sort((a, b) => a - b);
      return [0.5, 0.95, 1]
        .map((share) => sorted[Math.ceil(share * sorted.length) - 1]?.toFixed(1))
        .join(" / ");
    };
    if (this.intervals.length === 0) return "no frames";
    return `${this.work.length} frames, every ${spread(this.intervals)} ms, of which Pleach took ${spread(this.work)}`;
  }
}

/** Lest the scene be edited, shared or exported in place of the person's design. */
function lockControls(locked: boolean): void {
  for (const part of document.querySelectorAll<HTMLElement>("body > header, #text")) part.inert = locked;
}

export class CheckRun {
  private readonly job: Job;
  private readonly giveBack: () => void;
  private readonly revision: number;
  private readonly times = { growing: new FrameTimes(), grown: new FrameTimes() };
  private facts: string[];
  private leastEffort = 1;
  private digest?: string;
  private readonly onHiding = (): void => Object.values(this.times).forEach((times) => times.skip());

  /** `name` is of the stay that has just begun, if there is one. `onEnd` gets the lines of the report. */
  constructor(
    private readonly app: App,
    private readonly name: XrName | undefined,
    private readonly onEnd: (lines: string[], outcome: string) => void,
  ) {
    this.job = new Job(app, "Device check");
    this.job.onStop = (): void => this.end();
    this.giveBack = app.lend({ text: CHECK.text, step: 0 }, () => Job.dismiss());
    lockControls(true);
    this.revision = app.studio.status().revision;
    this.facts = viewFacts(app, name);
    document.addEventListener("visibilitychange", this.onHiding);
  }

  afterFrame(): void {
    const { app, job, times } = this;
    const { studio, simulation } = app;
    if (Boolean(this.name) !== Boolean(app.immersion) || studio.status().revision !== this.revision)
      return Job.dismiss();
    app.redraw();
    const unplaced = this.name === "AR" && !app.immersion?.siteState().placed;
    if (unplaced || (app.stay?.session?.visibilityState ?? "visible") !== "visible") {
      this.onHiding();
      const how = app.stay?.session
        ? "Stand the scene somewhere"
        : "Find a printed site sheet with the camera";
      return unplaced ? job.show(0, `${how}, and the check begins.`) : undefined;
    }
    (this.digest ? times.grown : times.growing).add(performance.now(), app.frameMilliseconds);
    this.leastEffort = Math.min(this.leastEffort, studio.effort());
    const grown = Math.min(times.growing.elapsed / milliseconds.growing, 1);
    studio.seek(Math.floor(grown * CHECK.steps));
    if (grown === 1 && !simulation.busy && (simulation.summary.step === CHECK.steps || simulation.trouble)) {
      this.digest ??= simulation.summary.digest;
      this.facts = viewFacts(app, this.name);
    }
    const watched = times.grown.elapsed / milliseconds.grown;
    job.show(0.6 * grown + 0.4 * watched, this.digest ? "Look round it." : "Growing the scene.");
    if (watched >= 1) Job.dismiss();
  }

  private end(): void {
    const { app, digest, times } = this;
    document.removeEventListener("visibilitychange", this.onHiding);
    const error = app.canvas.getContext("webgl2")?.getError();
    const verdict = !digest
      ? "not reached, since the check was stopped"
      : digest === CHECK.digest
        ? `matches (${digest})`
        : `DIFFERS: ${digest}, and should be ${CHECK.digest}`;
    const lines = [
      ...this.facts,
      "Times are the median / 95th percentile / worst.",
      `Growing: ${times.growing.describe()}`,
      `Grown: ${times.grown.describe()}`,
      `Lowest detail: ${Math.round(100 * this.leastEffort)}%`,
      `GL error: ${error ? `0x${error.toString(16)}` : "none"}`,
      ...(app.simulation.trouble ? [`Growth stopped: ${app.simulation.trouble}`] : []),
      `Digest: ${verdict}`,
    ];
    if (this.name) app.stay?.leave();
    this.giveBack();
    lockControls(false);
    this.onEnd(
      lines,
      !digest
        ? "The check was stopped."
        : digest === CHECK.digest
          ? "This device grew the right result."
          : "This device grew something else than it should. Please report it.",
    );
  }
}
