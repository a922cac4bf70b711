// Reads request bodies, within the limits on size, pace, rate and memory.
import type { IncomingMessage } from 'node:http';
import type { Finding } from '../market/finding.ts';
import { gateFinding } from '../market/refusal.ts';
import { LARGEST_BODY, TOO_LARGE } from '../soap/unpack.ts';
import { LARGEST_SMALL, RateLimit, UPLOAD_LIMITS } from './limits.ts';

/** How much of a refused body the journal keeps. */
const KEPT_BYTES = 1024;

const TOO_MUCH = gateFinding(
  'limit.load',
  'Too many large messages are waiting for an answer',
  'Wait for the earlier ones, and send this again.',
);

/** Called the moment that the last byte arrives, or that a limit is met. */
type Answerer = (body: Buffer, refusal?: Finding) => Promise<void>;

export class Intake {
  readonly #rate: RateLimit;
  readonly #limits: typeof UPLOAD_LIMITS;
  readonly #heldBy = new Map<string, number>();
  #held = 0;

  constructor(perSecond: number, limits = UPLOAD_LIMITS) {
    this.#rate = new RateLimit(perSecond);
    this.#limits = limits;
  }

  receive(request: IncomingMessage, user: string, answer: Answerer): void {
    const { silenceSeconds, totalSeconds } = this.#limits;
    const started = performance.now();
    let chunks: Buffer[] | undefined = [];
    let size = 0;

    const finish = (refusal?: Finding, isAbandoned = false) => {
      if (!chunks) return;
      clearTimeout(silence);
      const [only] = chunks;
      const body =
        only?.length === size && !refusal
          ? only
          : Buffer.concat(chunks, refusal ? Math.min(size, KEPT_BYTES) : size);
      chunks = undefined;
      const release = () => this.#hold(user, -size);
      if (refusal || isAbandoned) release();
      if (!isAbandoned) void answer(body, refusal).finally(refusal ? undefined : release);
    };
    const tooSlow = () =>
      gateFinding(
        'limit.slow-sender',
        `The body stopped, or was too slow, after ${size} bytes`,
        `Send it within ${totalSeconds} s, with no pause of ${silenceSeconds} s, and check its Content-Length.`,
      );
    const silence = setTimeout(() => finish(tooSlow()), silenceSeconds * 1000);

    // The rest of a refused body is read and dropped, or its sender might never see the fault.
    request.on('data', (chunk: Buffer) => {
      if (!chunks) return;
      chunks.push(chunk);
      size += chunk.length;
      const heldByUser = this.#hold(user, chunk.length);
      silence.refresh();
      if (size > LARGEST_BODY) finish(TOO_LARGE);
      else if (performance.now() - started > totalSeconds * 1000) finish(tooSlow());
      // What others hold never shuts out a message of the usual size.
      else if (
        heldByUser > this.#limits.bytesOfUser ||
        (size > LARGEST_SMALL && this.#held > this.#limits.bytesOfAll)
      )
        finish(TOO_MUCH);
    });
    request.on('end', () => finish()).on('close', () => finish(undefined, true));

    if (Number(request.headers['content-length']) > LARGEST_BODY) finish(TOO_LARGE);
    else if (!this.#rate.admits(user)) {
      const problem = `This user has sent more than ${this.#rate.perSecond} requests a second`;
      finish(
        gateFinding('limit.rate', problem, 'Wait a second, and put more items in each message.'),
      );
    }
  }

  #hold(user: string, bytes: number): number {
    const held = (this.#heldBy.get(user) ?? 0) + bytes;
    this.#heldBy.set(user, held);
    this.#held += bytes;
    return held;
  }
}
