import { type Draft, Drafts } from "../storage/drafts.js";
import { notify } from "./notices.js";
import type { Simulation } from "../workers/simulation.js";
import type { Immersion, Status, Studio, StudioModule } from "../bindings/studio.js";
import type { Link } from "../bindings/wasm.js";

/** What the parts of the page share: the studio, its frames, and the keeping of work. */
export class App {
  readonly drafts = new Drafts();

  /** While there is one, frames come from XR or the camera, which call afterFrame(). */
  immersion?: Immersion;

  /** The canvas's size in its own pixels, while a picture is being taken. */
  fixedSize?: [number, number];

  /** Once set, the studio is left alone. */
  failed = false;
  onEdit?: (text: string) => void;
  private readonly watchers: ((status: Status) => void)[] = [];
  private readonly openingWatchers: (() => void)[] = [];
  private keptRevision = 0;
  private unkept = false;
  private frameDue = false;
  private lastFrame?: number;

  constructor(
    readonly module: StudioModule,
    readonly studio: Studio,
    readonly simulation: Simulation,
    readonly canvas: HTMLCanvasElement,
  ) {
    simulation.connect(studio, () => this.redraw());
    addEventListener("beforeunload", (event) => {
      if (this.unkept) event.preventDefault();
    });
  }

  /** Whether another frame is on its way. */
  get drawing(): boolean {
    return this.frameDue;
  }

  /** Calls `watcher` after every frame. */
  watch(watcher: (status: Status) => void): void {
    this.watchers.push(watcher);
    this.redraw();
  }

  /** Calls `watcher` now and whenever the text has changed. */
  watchText(watcher: () => void): void {
    let seen = -1;
    this.watch(({ revision }) => {
      if (revision !== seen) watcher();
      seen = revision;
    });
  }

  /** Calls `watcher` whenever another design has been opened. */
  watchOpening(watcher: () => void): void {
    this.openingWatchers.push(watcher);
  }

  /** Nothing is stored until the design is edited, and then as `draft` or as a new one. Returns false if the person would rather stay. */
  open(link: Link, draft?: Draft): boolean {
    if (this.unkept && this.immersion) return false;
    if (this.unkept && !confirm("Your changes could not be kept in this browser. Leave them?")) return false;
    this.unkept = false;
    this.studio.open(link);
    this.simulation.disown();
    this.drafts.resume(draft);
    this.keptRevision = this.studio.status().revision;
    notify("event", "");
    for (const watcher of this.openingWatchers) watcher();
    this.redraw();
    return true;
  }

  /** Wraps a change to the studio as an event handler. */
  does<Arguments extends unknown[]>(change: (...values: Arguments) => void): (...values: Arguments) => void {
    return (...values) => {
      change(...values);
      this.redraw();
    };
  }

  /** The address no longer describes what is open. */
  forgetLink(): void {
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  }

  markSaved(): void {
    this.unkept = false;
  }

  /** Frames run only while something changes. */
  redraw(): void {
    if (this.failed) return;
    this.keepWork();
    if (this.frameDue || this.immersion) return;
    this.frameDue = true;
    requestAnimationFrame((time) => this.frame(time));
  }

  /** Returns its size in CSS pixels, and how many of its own each of those is. */
  fitCanvas(): [number, number, number] {
    const { canvas } = this;
    const [width, height] = this.fixedSize ?? [
      Math.max(canvas.clientWidth, 1),
      Math.max(canvas.clientHeight, 1),
    ];
    const ratio = this.fixedSize ? 1 : Math.min(devicePixelRatio, 2);
    document.body.classList.toggle("fixed-size", this.fixedSize !== undefined);
    if (canvas.width !== Math.round(width * ratio)) canvas.width = Math.round(width * ratio);
    if (canvas.height !== Math.round(height * ratio)) canvas.height = Math.round(height * ratio);
    return [width, height, ratio];
  }

  afterFrame(): void {
    this.simulation.pursue();
    const status = this.studio.status();
    for (const watcher of this.watchers) watcher(status);
    this.keepWork();
  }

  /** Keeps the text if it has been edited, or `anyway`. */
  keepWork(anyway = false): void {
    const { revision } = this.studio.status();
    if (revision === this.keptRevision && !anyway) return;
    this.keptRevision = revision;
    const text = this.studio.text();
    this.onEdit?.(text);
    this.unkept = !this.drafts.keep(this.studio.title(), text);
    this.forgetLink();
    notify(
      "storage",
      this.unkept ? "This browser's storage is full or blocked. Use Save to keep your work." : "",
    );
  }

  private frame(time: number): void {
    this.frameDue = false;
    if (this.immersion || this.failed) return;
    const seconds = this.lastFrame === undefined ? 1 / 60 : Math.min((time - this.lastFrame) / 1000, 1);
    const moving = this.studio.frame(seconds, ...this.fitCanvas());
    this.lastFrame = moving ? time : undefined;
    this.afterFrame();
    if (moving) this.redraw();
  }
}
