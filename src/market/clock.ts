import type { Instant } from './time.ts';

export interface Clock {
  now(): Instant;
}

export const REAL_CLOCK: Clock = { now: () => Date.now() };

export interface ClockSetting {
  setTo: Instant;
  /** The real time at which it was set, or null while it is held. */
  runningSince: Instant | null;
}

const UNSET: ClockSetting = { setTo: 0, runningSince: 0 };

/** Shows the real time until it is set. */
export class SandboxClock implements Clock {
  setting = UNSET;

  constructor(heldAt?: Instant) {
    if (heldAt !== undefined) this.set(heldAt);
  }

  get isSet(): boolean {
    return this.setting !== UNSET;
  }

  get running(): boolean {
    return this.setting.runningSince !== null;
  }

  now(): Instant {
    const { setTo, runningSince } = this.setting;
    return setTo + (runningSince === null ? 0 : Date.now() - runningSince);
  }

  set(now: Instant, running = false): void {
    this.setting = { setTo: now, runningSince: running ? Date.now() : null };
  }
}
