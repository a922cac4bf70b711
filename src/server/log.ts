import { destination, pino, stdTimeFunctions } from 'pino';
import type { Answered } from './soap-route.ts';

const STANDARD_ERROR = 2;
const MOST_BUFFERED = 16 * 1024 * 1024;

/** One JSON object to a line. No bid's contents go in it. */
export function openLog(level: string) {
  // If nothing reads the log, or its disk is full, lines are dropped and bids go on.
  const stream = destination({ dest: STANDARD_ERROR, sync: false, maxLength: MOST_BUFFERED }).on(
    'error',
    () => undefined,
  );
  const log = pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    stream,
  );
  return {
    log,
    onError: (err: unknown) => log.error({ err }, 'failure'),
    onAnswer: ({ record, user, receivedAt, bytes, milliseconds }: Answered) => {
      const { transactionId, operation, outcome, findings } = record;
      const rules = findings.length ? [...new Set(findings.map(({ rule }) => rule))] : undefined;

      log.info(
        {
          transactionId,
          user,
          operation,
          outcome,
          rules,
          bytes,
          receivedAt: new Date(receivedAt).toISOString(),
          milliseconds: Math.round(milliseconds),
        },
        'request',
      );
    },
  };
}
