import { SandboxClock } from '../market/clock.ts';
import type { Instant } from '../market/time.ts';
import { UsageError } from '../market/usage-error.ts';
import { serve, type RunningMarket, type ServeOptions } from '../server/serve.ts';

export function closeOnSignal(market: RunningMarket): void {
  // npm passes on the signal that the terminal has already sent, so one may come twice.
  const close = () => void market.close();
  process.on('SIGINT', close).on('SIGTERM', close);
}

interface Options extends ServeOptions {
  sandbox?: boolean;
  at?: Instant;
}

export async function run(options: Options): Promise<void> {
  if (options.at !== undefined && !options.sandbox) {
    throw new UsageError('Only a sandbox has a clock to set: add --sandbox, or leave out --at.');
  }
  const market = await serve({
    ...options,
    clock: options.sandbox ? new SandboxClock(options.at) : undefined,
  });
  closeOnSignal(market);
  console.log(`Serving ${options.data}${options.sandbox ? ' as a sandbox' : ''} at ${market.url}`);
  console.log(`Console: ${market.consoleUrl}`);
}
