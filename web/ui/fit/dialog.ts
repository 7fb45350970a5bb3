/** Fits the design's shoot or plant to a CSV of measurements, and shows how well. */
import type { Fitted, Surveyed } from "../../bindings/lab.js";
import { offerDownload } from "../../storage/downloads.js";
import { causeOf, inLab, Lab } from "../../workers/lab-client.js";
import type { App } from "../app.js";
import { element } from "../dom.js";
import { sentence } from "../notices.js";
import { sheet } from "../sheet.js";
import { bytesOfText } from "../../storage/text-bytes.js";

function tableOf({ parameters }: Fitted): HTMLTableElement {
  const row = (tag: "th" | "td", ...cells: string[]): HTMLElement =>
    element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  return element(
    "table",
    {},
    row("th", "Value", "Fitted", "9 times in 10", "Unit"),
    ...parameters.map(({ name, value, low, high, unit }) =>
      row("td", name, String(value), `${low} to ${high}`, unit),
    ),
  );
}

class FitDialog {
  private readonly picker = element("input", { type: "file", ariaLabel: "Measurements", hidden: true });
  private readonly chooser = element("button", { onclick: () => this.picker.click() }, "Choose a CSV…");
  private readonly about = element(
    "p",
    {},
    ...sentence(
      "the CSV has a time and any of `angle`, `height`, `length`, `spread` and `trunk`, with units in the header, like `time (min)`",
    ),
  );
  private readonly only = element("select", { ariaLabel: "Plants" });
  private readonly offers = element("div", { className: "years", role: "group", ariaLabel: "Values to fit" });
  private readonly choices = element(
    "div",
    { hidden: true },
    element("h3", {}, "Values to fit"),
    this.offers,
  );
  private readonly start = element(
    "button",
    { className: "primary", hidden: true, onclick: () => this.fit() },
    "Fit",
  );
  private readonly bar = element("progress", { ariaLabel: "Progress", hidden: true });
  private readonly status = element("p", { role: "status" });
  private readonly outcome = element("div");
  private readonly dialog = sheet(
    "fit",
    "Fit to measurements",
    this.about,
    this.choices,
    element("div", { className: "actions" }, this.start, this.only, this.chooser, this.picker),
    this.bar,
    this.status,
    this.outcome,
  );
  private file?: File;
  private csv = new Uint8Array();
  private lab?: Lab;

  constructor(private readonly app: App) {
    this.only.hidden = true;
    this.picker.onchange = (): void => {
      const [file] = this.picker.files ?? [];
      this.picker.value = "";
      if (file) this.open(file);
    };
    this.dialog.addEventListener("close", () => this.stop());
  }

  /** The design may be another than when it was last open, so the file is read again. */
  open(file = this.file): void {
    if (!this.dialog.open) this.dialog.showModal();
    if (!file) return;
    this.stop();
    this.file = file;
    this.outcome.replaceChildren();
    this.choices.hidden = this.start.hidden = this.only.hidden = true;
    this.say(`reading ${file.name}`);
    this.survey(file).catch((error: unknown) => this.say(`cannot use \`${file.name}\`: ${causeOf(error)}`));
  }

  private async survey(file: File): Promise<void> {
    const csv = await bytesOfText(file);
    const surveyed = await inLab(
      (lab) => lab.call("survey", this.app.studio.text(), csv),
      this.app.readyFiles,
    );
    if (file !== this.file) return;
    if (surveyed.offers.length === 0)
      throw new Error("the design has no shoot or plant; the gallery has some under Shoots");
    this.csv = csv;
    this.offer(surveyed);
    this.say(`\`${file.name}\` has ${surveyed.count} measurements`);
  }

  private offer({ offers, groups }: Surveyed): void {
    const blocks = new Set(offers.map(({ name }) => name.split(".")[0]));
    this.offers.replaceChildren(
      ...[...offers]
        .sort((a, b) => Number(b.usual) - Number(a.usual))
        .map(({ name, help, usual }) =>
          element(
            "label",
            { title: help },
            element("input", { type: "checkbox", checked: usual, value: name }),
            blocks.size > 1 ? name : name.replace(/.*\./, ""),
          ),
        ),
    );
    this.only.replaceChildren(
      element("option", { value: "" }, "All plants"),
      ...groups.map((value) => element("option", { value }, `Only ${value}`)),
    );
    this.only.hidden = groups.length < 2;
    this.choices.hidden = this.start.hidden = false;
  }

  private fit(): void {
    if (this.lab) {
      this.stop();
      return this.say("stopped");
    }
    const free = [...this.offers.querySelectorAll("input")]
      .filter(({ checked }) => checked)
      .map(({ value }) => value);
    this.lab = new Lab(this.app.readyFiles);
    this.lab.onProgress = (share): number => (this.bar.value = share);
    this.bar.value = 0;
    this.bar.hidden = false;
    this.start.textContent = "Stop";
    this.outcome.replaceChildren();
    this.say("fitting");
    void this.lab
      .call("fit", this.app.studio.text(), this.csv, this.only.value, free)
      .then(
        (fitted) => this.show(fitted),
        (error: unknown) => this.say(causeOf(error)),
      )
      .finally(() => this.stop());
  }

  private show(fitted: Fitted): void {
    const use = this.app.does(() => {
      this.dialog.close();
      this.app.rewrite(fitted.text);
    });
    const save = (): void =>
      offerDownload(this.app, "-fit.svg", new Blob([fitted.plot], { type: "image/svg+xml" }));
    const actions = element(
      "div",
      { className: "actions" },
      element("button", { className: "primary", onclick: use }, "Use these values"),
      element("button", { onclick: save }, "Download plot"),
    );
    this.say(fitted.misses);
    this.outcome.replaceChildren(
      element("img", {
        alt: "The measurements and the fitted curve",
        src: `data:image/svg+xml,${encodeURIComponent(fitted.plot)}`,
      }),
      tableOf(fitted),
      ...fitted.notes.map((note) => element("p", { className: "doubt" }, ...sentence(note))),
      actions,
    );
    requestAnimationFrame(() => actions.scrollIntoView({ block: "nearest" }));
  }

  private stop(): void {
    this.lab?.close();
    this.lab = undefined;
    this.bar.hidden = true;
    this.start.textContent = "Fit";
  }

  private say(message: string): void {
    this.status.replaceChildren(...sentence(message));
  }
}

let dialog: FitDialog | undefined;

export function openFit(app: App, file?: File): void {
  (dialog ??= new FitDialog(app)).open(file);
}
