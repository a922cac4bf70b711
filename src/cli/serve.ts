import { SandboxClock } from '../market/clock.ts';
import { HOUR, type Instant } from '../market/time.ts';
import { UsageError } from '../market/usage-error.ts';
import { openLog } from '../server/log.ts';
import { serve, type ServeOptions } from '../server/serve.ts';
import { closeOnSignal } from './signals.ts';

interface Options extends ServeOptions {
  sandbox?: boolean;
  at?: Instant;
  logLevel: string;
  monitorPort?: number;
  monitorHost: string;
}

export async function run(options: Options): Promise<void> {
  const { sandbox, at, monitorPort } = options;
  if (at !== undefined && !sandbox) {
    throw new UsageError('Only a sandbox has a clock to set: add --sandbox, or leave out --at.');
  }
  const { log, onAnswer, onError } = openLog(options.logLevel);
  const monitor =
    monitorPort === undefined ? undefined : new (await import('../server/monitor.ts')).Monitor();
  const market = await serve({
    ...options,
    clock: sandbox ? new SandboxClock(at) : undefined,
    onError,
    onAnswer(answered) {
      onAnswer(answered);
      monitor?.count(answered);
    },
  });
  closeOnSignal(market);
  const monitorUrl = await monitor
    ?.listen(market, monitorPort ?? 0, options.monitorHost)
    .catch(async (error: unknown) => {
      await market.close();
      throw error;
    });

  const warn = () => market.warnings().forEach((warning) => log.warn(warning));
  warn();
  setInterval(warn, 24 * HOUR).unref();
  console.log(`Serving ${options.data}${sandbox ? ' as a sandbox' : ''} at ${market.url}
Console: ${market.consoleUrl}${monitorUrl ? `\nMonitor: ${monitorUrl}` : ''}`);
}
