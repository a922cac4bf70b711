const MIB = 1024 * 1024;

/** Requests a second from one user, to one gateway. */
export const DEFAULT_RATE = 200;
/** How many seconds' worth a user may send at once. */
const BURST_SECONDS = 10;

export const UPLOAD_LIMITS = {
  silenceSeconds: 30,
  totalSeconds: 240,
  /** Of bodies that are arriving or not yet answered. */
  bytesOfUser: 128 * MIB,
  bytesOfAll: 512 * MIB,
};

/** Up to this many bytes, a message takes the main thread a few hundredths of a second. */
export const LARGEST_SMALL = 128 * 1024;

/** A token bucket for each user. */
export class RateLimit {
  readonly perSecond: number;
  readonly #buckets = new Map<string, { tokens: number; at: number }>();

  constructor(perSecond: number) {
    this.perSecond = perSecond;
  }

  admits(user: string, now = performance.now()): boolean {
    if (this.perSecond === 0) return true;
    const most = this.perSecond * BURST_SECONDS;
    const { tokens = most, at = now } = this.#buckets.get(user) ?? {};
    const held = Math.min(most, tokens + ((now - at) * this.perSecond) / 1000);
    this.#buckets.set(user, { tokens: held >= 1 ? held - 1 : held, at: now });
    return held >= 1;
  }
}
