import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../package-files.ts';
import type { Result, Task } from './large-message-worker.ts';

/** Each may need several hundred MB for the largest message, so this bounds memory too. */
const MOST_WORKERS = 2;
const IDLE_MILLISECONDS = 60_000;

/** Worker threads for messages that would hold everyone else up. They start when first needed. */
export class LargeMessages {
  readonly #location: string;
  readonly #idle = new Map<Worker, NodeJS.Timeout>();
  readonly #waiting: (() => void)[] = [];
  #busy = 0;

  constructor(location: string) {
    this.#location = location;
  }

  async run(task: Task): Promise<Result> {
    if (this.#busy < MOST_WORKERS) this.#busy++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      const worker = this.#take();
      worker.postMessage(task);
      const [result] = (await once(worker, 'message')) as [Result];
      this.#idle.set(
        worker,
        setTimeout(() => void this.#retire(worker), IDLE_MILLISECONDS).unref(),
      );
      return result;
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#busy--;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#idle.keys()].map((worker) => this.#retire(worker)));
  }

  #take(): Worker {
    const [worker] = this.#idle.keys();
    if (worker) return this.#forget(worker);
    const script = packageFile('dist/src/server/large-message-worker.js');
    const started = new Worker(script, { workerData: this.#location, execArgv: [] });
    return started.on('error', () => this.#forget(started));
  }

  #forget(worker: Worker): Worker {
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
    return worker;
  }

  #retire(worker: Worker): Promise<number> {
    return this.#forget(worker).terminate();
  }
}
