import type { Instant } from './time.ts';

export interface Clock {
  now(): Instant;
}

export const REAL_CLOCK: Clock = { now: () => Date.now() };

/** Shows the real time until it is set. */
export class SandboxClock implements Clock {
  #setTo = 0;
  /** The real time at which it was set, or undefined while it is held. */
  #runningSince: Instant | undefined = 0;

  constructor(heldAt?: Instant) {
    if (heldAt !== undefined) this.set(heldAt);
  }

  get running(): boolean {
    return this.#runningSince !== undefined;
  }

  now(): Instant {
    return this.#setTo + (this.#runningSince === undefined ? 0 : Date.now() - this.#runningSince);
  }

  set(now: Instant, running = false): void {
    this.#setTo = now;
    this.#runningSince = running ? Date.now() : undefined;
  }
}
