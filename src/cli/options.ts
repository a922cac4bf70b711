import type { Command } from 'commander';
import { InvalidArgumentError, Option } from 'commander';
import { parseQuantity, type Quantity } from '../market/quantity.ts';
import { isMarketDay, parseInstant, type Day, type Instant } from '../market/time.ts';

export const DEFAULT_PORT = 8443;
export const DEMO_FOLDER = 'bidgate-demo';

export function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

export function instant(text: string): Instant {
  const parsed = text === 'now' ? Date.now() : parseInstant(text);
  if (parsed !== undefined) return parsed;
  throw new InvalidArgumentError('Give a time with its offset, such as 2026-07-14T09:59:00-04:00.');
}

export function httpsUrl(text: string): string {
  if (URL.canParse(text) && new URL(text).protocol === 'https:') return text;
  throw new InvalidArgumentError('Give an address such as https://localhost:8443/emkt.');
}

export const dataOption = () =>
  new Option('--data <dir>', "the market's folder").env('BIDGATE_DATA');

export function headerValue(text: string): string {
  if (/^[ -~]+$/.test(text)) return text;
  throw new InvalidArgumentError(
    'An HTTP header takes only ASCII letters, digits and punctuation.',
  );
}

export function formatOption(...formats: [string, ...string[]]): Option {
  return new Option('--format <format>', 'how to print the result')
    .choices(formats)
    .default(formats[0]);
}

export function day(text: string): Day {
  if (isMarketDay(text)) return text;
  throw new InvalidArgumentError('Give a day such as 2026-06-16.');
}

export function quantity(text: string): Quantity {
  const parsed = parseQuantity(text);
  if (parsed !== undefined && !parsed.startsWith('-')) return parsed;
  throw new InvalidArgumentError('Give a number that is not negative, without separators.');
}

export const number = (text: string): number => Number(quantity(text));

/** What a spreadsheet may leave open. */
export function tableOptions(command: Command): Command {
  return command
    .option('--sheet <name>', 'the sheet to read, if several could be meant')
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, if the file leaves it open').choices([
        'point',
        'comma',
      ]),
    )
    .addOption(
      new Option(
        '--date-order <order>',
        'how to read 01/02/2026, if the file leaves it open',
      ).choices(['mdy', 'dmy']),
    );
}
