import type { Call, Jobs } from "./lab-worker.js";
import type { ReadyFile } from "./ready-files.js";

/** A worker for long jobs. Closing it cancels them, and their promises then never settle. */
export class Lab {
  onProgress?: (share: number) => void;
  private failure?: Error;
  private readonly worker = new Worker(FILES.labWorker);
  private readonly pending: { resolve: (result: never) => void; reject: (error: Error) => void }[] = [];

  /** `files` gives those that its designs are to be grown with. */
  constructor(private readonly files: () => Promise<ReadyFile[]> = () => Promise.resolve([])) {
    this.worker.onmessage = ({ data }: MessageEvent<{ share: number } | { result: never }>): void =>
      "share" in data ? this.onProgress?.(data.share) : this.pending.shift()?.resolve(data.result);
    this.worker.onerror = (event): void => {
      event.preventDefault();
      this.failure = new Error("it could not be loaded, or it ran out of memory; your design is safe");
      for (const { reject } of this.pending.splice(0)) reject(this.failure);
    };
  }

  /** Rejects with the cause where the job gives `{error}`. */
  async call<Name extends keyof Jobs>(
    name: Name,
    ...values: Parameters<Jobs[Name]>
  ): Promise<Exclude<ReturnType<Jobs[Name]>, { error: string }>> {
    this.worker.postMessage([await this.files(), name, ...values] satisfies Call);
    if (this.failure) throw this.failure;
    const result = await new Promise<unknown>((resolve, reject) => this.pending.push({ resolve, reject }));
    if (result instanceof Object && "error" in result) throw new Error(String(result.error));
    return result as never;
  }

  close(): void {
    this.worker.terminate();
  }
}

/** One job, in a worker of its own. */
export async function inLab<Result>(
  work: (lab: Lab) => Promise<Result>,
  files?: () => Promise<ReadyFile[]>,
): Promise<Result> {
  const lab = new Lab(files);
  return work(lab).finally(() => lab.close());
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
