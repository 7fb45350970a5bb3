/** The card on which a long job shows its progress and can be stopped. There is one job at a time. */
import type { App } from "./app.js";
import { byId, element, setText } from "./dom.js";
import { causeOf, Lab } from "../workers/lab-client.js";
import { sentence, tellHeadset } from "./notices.js";

export class Job {
  private static current?: Job;

  readonly body = element("div");
  stopped = false;
  onStop?: () => void;
  private readonly labs: Lab[] = [];
  private readonly bar = element("progress", { ariaLabel: "Progress" });
  private readonly words = element("p", { role: "status" });
  private readonly button = element(
    "button",
    { onclick: () => (this.stopped ? Job.dismiss() : this.finish("stopped")) },
    "Stop",
  );

  constructor(
    private readonly app: App,
    heading: string,
  ) {
    if (!Job.current) app.watchOpening(() => Job.dismissIfFinished());
    Job.dismiss();
    Job.current = this;
    const card = byId("job", HTMLElement);
    card.replaceChildren(
      element("header", {}, element("h2", {}, heading), this.button),
      this.bar,
      this.words,
      this.body,
    );
    card.hidden = false;
  }

  static get running(): boolean {
    return Job.current?.stopped === false;
  }

  static dismiss(): void {
    Job.current?.finish("stopped");
    byId("job", HTMLElement).hidden = true;
  }

  /** What a finished job has to say is of the design that was open. */
  static dismissIfFinished(): void {
    if (Job.current?.stopped) Job.dismiss();
  }

  /** A worker that ends with the job. Unless it is `bare`, it has the open design's files. */
  lab({ bare = false } = {}): Lab {
    const lab = new Lab(bare ? undefined : this.app.readyFiles);
    this.labs.push(lab);
    return lab;
  }

  show(share: number, message: string): void {
    if (this.stopped) return;
    this.bar.value = share;
    setText(this.words, message);
    tellHeadset(`${message} ${Math.round(100 * share)}%`);
  }

  /** `work` gives what to say at the end. */
  run(work: () => Promise<string>): void {
    work().then(
      (outcome) => this.finish(outcome),
      (error: unknown) => this.finish(causeOf(error)),
    );
  }

  finish(message: string): void {
    if (this.stopped) return;
    this.stopped = this.bar.hidden = true;
    for (const lab of this.labs) lab.close();
    this.words.replaceChildren(...sentence(message));
    setText(this.button, "Close");
    tellHeadset(message);
    this.onStop?.();
  }
}
