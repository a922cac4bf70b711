import { SandboxClock } from '../market/clock.ts';
import { formatInstant, type Instant } from '../market/time.ts';
import { UsageError } from '../market/usage-error.ts';
import { drainGateways } from '../store/drain.ts';
import type { Site } from '../store/open-market.ts';
import { atDesk } from './desk.ts';

export function run(
  time: Instant | undefined,
  { data, database, running }: Site & { running?: boolean },
): Promise<void> {
  return atDesk({ data, database }, async ({ store, clock }) => {
    if (time !== undefined) {
      if (!(clock instanceof SandboxClock))
        throw new UsageError(
          `${data} runs on the real clock. Only a market served with --sandbox has one to set.`,
        );
      clock.set(time, running);
      await store.transact(({ settings }) => settings.set('clock', clock.setting));
      // A gateway reads the clock before it answers this call.
      await drainGateways(store);
    }
    console.log(formatInstant(clock.now()));
  });
}
