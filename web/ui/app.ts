import { Address } from "../storage/address.js";
import { Attaching } from "../storage/attaching.js";
import { DesignFiles } from "../storage/design-files.js";
import { type Draft, Drafts } from "../storage/drafts.js";
import { notify } from "./notices.js";
import type { ReadyFile } from "../workers/ready-files.js";
import type { Simulation } from "../workers/simulation.js";
import type { Immersion, Status, Studio, StudioModule } from "../bindings/studio.js";
import type { Link } from "../bindings/wasm.js";

interface Opening {
  keepsAddress?: boolean;
  /** Left out, they are the draft's or the link's; else those of a draft with that text; else any that are open. */
  files?: DesignFiles;
}

/** What the parts of the page share: the studio, its frames, and the keeping of work. */
export class App {
  readonly drafts = new Drafts();

  /** While there is one, frames come from XR or the camera, which call afterFrame(). */
  immersion?: Immersion;
  /** Beside it. The plain camera has no session. */
  stay?: { session?: XRSession; leave(): void };
  /** How long the last frame kept the page's thread. */
  frameMilliseconds = 0;

  /** The canvas's size in its own pixels, while a picture is being taken. */
  fixedSize?: [number, number];

  /** Once set, the studio is left alone. */
  failed = false;
  onEdit?: (text: string) => void;
  showTools = (): void => undefined;
  private readonly watchers: ((status: Status) => void)[] = [];
  private readonly openingWatchers: (() => void)[] = [];
  private readonly address = new Address();
  private attaching: Attaching;
  private keepingFiles?: DesignFiles;
  private interruptLoan?: () => void;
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
    this.attaching = this.attach(new DesignFiles());
    simulation.connect(
      studio,
      () => this.attaching.current(),
      () => this.redraw(),
    );
    addEventListener("beforeunload", (event) => {
      if (this.unkept || this.keepingFiles) event.preventDefault();
    });
  }

  get files(): DesignFiles {
    return this.attaching.files;
  }

  /** For a lab that is to grow the open design. */
  readonly readyFiles = (): Promise<ReadyFile[]> => this.attaching.settled();

  /** With the files that it came with, if it came as a link. Share makes one that has a site of any size. */
  link(base = location.origin + location.pathname): string {
    return this.studio.link(this.studio.text(), this.files.carried, base);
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

  /**
   * Nothing is stored until the design is edited, and then as `draft` or as a new one. The address loses its link,
   * unless it `keepsAddress`. Returns false if the person would rather stay.
   */
  open(link: Link, draft?: Draft, { keepsAddress, files }: Opening = {}): boolean {
    this.endLoan();
    const question = "Your changes could not be kept in this browser. Leave them?";
    if (this.unkept && (this.immersion || !confirm(question))) {
      this.holdInAddress();
      return false;
    }
    this.unkept = false;
    if (keepsAddress) this.address.release();
    else this.address.clear();
    this.drafts.resume(draft);
    this.attaching.close();
    this.attaching = this.attach(files ?? this.filesFor(link, draft));
    this.studio.open(link);
    this.simulation.disown();
    this.keptRevision = this.studio.status().revision;
    notify("event", "");
    for (const watcher of this.openingWatchers) watcher();
    this.redraw();
    return true;
  }

  /**
   * Shows another design for a while, and keeps nothing of it. Returns what brings the person's own back, which
   * `interrupt` must call: it is called when they open or save something.
   */
  lend(link: Link, interrupt: () => void, files = DesignFiles.ofLink(link.files ?? [])): () => void {
    this.keepWork();
    this.address.flush();
    this.interruptLoan = interrupt;
    const own = this.attaching;
    this.attaching = this.attach(files);
    this.studio.setAside();
    this.studio.open(link);
    this.simulation.disown();
    this.redraw();
    return () => {
      this.interruptLoan = undefined;
      this.attaching.active = false;
      this.attaching.close();
      (this.attaching = own).resume();
      this.studio.takeBack();
      this.simulation.disown();
      this.keptRevision = this.studio.status().revision;
      this.redraw();
    };
  }

  /** Whether what is shown is not the person's own. */
  get lending(): boolean {
    return this.interruptLoan !== undefined;
  }

  endLoan(): void {
    this.interruptLoan?.();
  }

  /** Opens what the address holds. If that was the only copy of someone's work, it is kept or guarded again. */
  openAddress(link: Link): void {
    const { holdsWork } = this.address;
    if (this.open(link, undefined, { keepsAddress: true }) && holdsWork) this.keepWork(true);
  }

  /** Wraps a change to the studio as an event handler. */
  does<Arguments extends unknown[]>(change: (...values: Arguments) => void): (...values: Arguments) => void {
    return (...values) => {
      change(...values);
      this.redraw();
    };
  }

  /** Changes the text, as an undo step of its own. */
  rewrite(text: string): void {
    this.studio.endGesture();
    this.studio.propose(text);
    this.studio.endGesture();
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

  /** `began` is when the frame's work did. */
  afterFrame(began: number): void {
    this.frameMilliseconds = performance.now() - began;
    this.simulation.pursue();
    const status = this.studio.status();
    for (const watcher of this.watchers) watcher(status);
    this.keepWork();
  }

  /** Keeps the text if it has been edited, or `anyway`. */
  keepWork(anyway = false): void {
    const { revision } = this.studio.status();
    if (this.lending || (revision === this.keptRevision && !anyway)) return;
    this.keptRevision = revision;
    const text = this.studio.text();
    this.onEdit?.(text);
    const { files } = this;
    this.unkept =
      !this.drafts.keep(this.studio.title(), text, files.ids) || (!files.allKept && files.refused);
    if (!files.allKept && !files.refused) void this.keepFiles(files);
    if (this.unkept) this.holdInAddress();
    else this.address.clear();
    notify(
      "storage",
      this.unkept ? "This browser's storage is full or blocked. Use Save to keep your work." : "",
    );
  }

  /** The draft learns their names once they are kept, even if another design is open by then. */
  private async keepFiles(files: DesignFiles): Promise<void> {
    if (this.keepingFiles === files) return;
    this.keepingFiles = files;
    const draft = this.drafts.currentId;
    await files.keep();
    if (this.keepingFiles === files) this.keepingFiles = undefined;
    this.drafts.nameFiles(draft, files.ids);
    if (files === this.files) this.keepWork(true);
  }

  private attach(files: DesignFiles): Attaching {
    if (this.attaching) this.attaching.active = false;
    return new Attaching(files, this.module, this.studio, () => this.redraw());
  }

  private filesFor({ text, files }: Link, draft?: Draft): DesignFiles {
    if (draft) return DesignFiles.ofDraft(draft.files);
    if (files?.length) return DesignFiles.ofLink(files);
    const kept = this.drafts
      .list()
      .find((other) => other.text === text && Object.keys(other.files).length > 0);
    if (kept) return DesignFiles.ofDraft(kept.files);
    const { paths } = this.files;
    const shares =
      paths.length > 0 &&
      this.module.filesNamedIn(text).some((name) => paths.includes(this.module.pathOf(name)));
    return shares ? this.files : new DesignFiles();
  }

  private holdInAddress(): void {
    this.address.hold(() => this.link(location.pathname + location.search));
  }

  private frame(time: number): void {
    const began = performance.now();
    this.frameDue = false;
    if (this.immersion || this.failed) return;
    const seconds = this.lastFrame === undefined ? 1 / 60 : Math.min((time - this.lastFrame) / 1000, 1);
    const moving = this.studio.frame(seconds, ...this.fitCanvas());
    this.afterFrame(began);
    if (moving) this.redraw();
    this.lastFrame = this.frameDue ? time : undefined;
  }
}
