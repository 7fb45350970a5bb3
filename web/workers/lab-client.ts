import type { Jobs } from "../bindings/lab.js";

/** A worker for long jobs. Closing it cancels them, and their promises then never settle. */
export class Lab {
  onProgress?: (share: number) => void;
  private readonly worker = new Worker(FILES.labWorker);
  private readonly pending: { resolve: (result: never) => void; reject: (error: Error) => void }[] = [];

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<{ share: number } | { result: never }>): void =>
      "share" in data ? this.onProgress?.(data.share) : this.pending.shift()?.resolve(data.result);
    this.worker.onerror = (event): void => {
      event.preventDefault();
      for (const { reject } of this.pending.splice(0))
        reject(new Error("it could not be loaded, or it ran out of memory; your design is safe"));
    };
  }

  /** Rejects with the cause where the job gives `{error}`. */
  async call<Name extends keyof Jobs>(
    name: Name,
    ...values: Parameters<Jobs[Name]>
  ): Promise<Exclude<ReturnType<Jobs[Name]>, { error: string }>> {
    this.worker.postMessage([name, ...values]);
    const result = await new Promise<unknown>((resolve, reject) => this.pending.push({ resolve, reject }));
    if (result instanceof Object && "error" in result) throw new Error(String(result.error));
    return result as never;
  }

  close(): void {
    this.worker.terminate();
  }
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
