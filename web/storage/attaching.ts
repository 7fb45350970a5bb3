/** Has the files that the open design names read, and hands them to the studio. */
import type { Studio, StudioModule } from "../bindings/studio.js";
import { byId } from "../ui/dom.js";
import { notify } from "../ui/notices.js";
import { Lab } from "../workers/lab-client.js";
import type { ReadyFile } from "../workers/ready-files.js";
import type { DesignFiles } from "./design-files.js";

/** One for each time that the studio opens a design. */
export class Attaching {
  /** While another design is open, it leaves the studio alone. */
  active = true;
  private readonly attached = new Map<string, number>();
  private work?: Promise<void>;
  private lab?: Lab;
  private known = { state: "", ready: [] as ReadyFile[] };

  constructor(
    readonly files: DesignFiles,
    private readonly module: StudioModule,
    private readonly studio: Studio,
    private readonly onChange: () => void,
  ) {}

  /** Nothing while they are being read, which this sets going. */
  current(): ReadyFile[] | undefined {
    const state = `${this.studio.status().goodRevision} ${this.files.revision}`;
    if (this.work || state === this.known.state) return this.work ? undefined : this.known.ready;
    const names = this.studio.fileNames();
    const due = names.find(
      (name) => !this.attached.has(name) || this.attached.get(name) !== this.files.readings.get(name)?.id,
    );
    if (due !== undefined) {
      this.work = this.attach(due).finally(() => {
        this.work = undefined;
        this.onChange();
      });
      return undefined;
    }
    this.close();
    const ready = names.flatMap((name) => {
      const reading = this.files.readings.get(name);
      return reading && "blob" in reading ? [{ name, id: reading.id, blob: reading.blob }] : [];
    });
    this.known = { state, ready };
    this.tell(names);
    return ready;
  }

  async settled(): Promise<ReadyFile[]> {
    while (this.active && !this.current()) await this.work;
    return this.known.ready;
  }

  /** For when its design comes back. */
  resume(): void {
    this.active = true;
    this.known.state = "";
  }

  /** Frees the memory that reading has taken, and ends any that is under way. */
  close(): void {
    this.lab?.close();
    this.lab = undefined;
  }

  private async attach(name: string): Promise<void> {
    const lab = (): Lab => {
      if (this.active) notify("files", `Reading \`${name}\`…`);
      return (this.lab ??= new Lab());
    };
    const reading =
      this.files.readings.get(name) ?? (await this.files.read(name, this.module.pathOf(name), lab));
    const bytes = "blob" in reading ? new Uint8Array(await reading.blob.arrayBuffer()) : undefined;
    if (!this.active) return;
    this.studio.attachFile(name, bytes);
    this.attached.set(name, reading.id);
  }

  private tell(names: string[]): void {
    const readings = names.map((name) => ({ name, ...this.files.readings.get(name) }));
    const faults = readings.flatMap((one) =>
      "fault" in one ? [`Cannot read \`${one.name}\`: ${one.fault}`] : [],
    );
    notify("files", faults.join(". "), {
      label: "Choose…",
      run: () => byId("picker", HTMLInputElement).click(),
    });
    const warnings = readings.flatMap((one) =>
      "facts" in one ? one.facts.warnings.slice(0, 1).map((warning) => `\`${one.name}\`: ${warning}`) : [],
    );
    notify("file-warnings", [...(this.files.quiet ? [] : warnings), ...this.studio.remarks()].join(". "));
  }
}
