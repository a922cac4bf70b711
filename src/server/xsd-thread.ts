import { Worker } from 'node:worker_threads';
import { packageFile } from '../package-files.ts';
import { checkHere, type Plain, type XsdCheck } from '../soap/read-request.ts';

/** Checks the XSD on another core while the gateway is busy. Answers come in the order of asking. */
export class XsdThread {
  readonly #isBusy: () => boolean;
  readonly #waiting: ((passes: boolean) => void)[] = [];
  readonly #batch: (Plain | undefined)[] = [];
  #worker: Worker | undefined;
  #isReady = false;

  constructor(isBusy: () => boolean) {
    this.#isBusy = isBusy;
  }

  readonly check: XsdCheck = (plain) => {
    if (this.#waiting.length === 0 && !this.#isBusy()) return checkHere(plain);
    const worker = (this.#worker ??= this.#start());
    if (!this.#isReady) return checkHere(plain);
    // Messages that arrived together stay together, and so share a commit.
    if (this.#batch.push(plain) === 1)
      setImmediate(() => worker.postMessage(this.#batch.splice(0)));
    return new Promise((resolve) => this.#waiting.push(resolve));
  };

  #start(): Worker {
    // If it dies, what was waiting gets the full check on the main thread, as does all that follows.
    const giveUp = () => {
      this.#isReady = false;
      for (const resolve of this.#waiting.splice(0)) resolve(false);
    };
    return new Worker(packageFile('dist/src/server/xsd-worker.js'), { execArgv: [] })
      .on('message', (answers: boolean[]) => {
        this.#isReady = true;
        for (const passes of answers) this.#waiting.shift()?.(passes);
      })
      .on('error', giveUp)
      .on('exit', giveUp);
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }
}
