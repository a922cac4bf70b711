import type { Command } from 'commander';
import { commandsOf, type AddCommand } from '../command.ts';
import {
  databaseOption,
  dataOption,
  day,
  DEMO_FOLDER,
  formatOption,
  instant,
  number,
  quantity,
  tableOptions,
} from '../options.ts';

function withSolverOptions(command: Command): Command {
  return command
    .addOption(dataOption().default(DEMO_FOLDER))
    .addOption(databaseOption())
    .option(
      '--gap <percent>',
      'stop this close to the best possible (default: 0.1, or 0 for a small market)',
      number,
    )
    .option('--time-limit <seconds>', 'then take the best commitment so far (default: 300)', number)
    .addOption(formatOption('text', 'json'));
}

export function addClearingCommands(command: AddCommand, program: Command): void {
  command(
    'clock',
    "Show the market's time, or set a sandbox's.",
    'bidgate clock\nbidgate clock 2026-06-15T10:00:00-04:00',
    () => import('../clock.ts'),
  )
    .argument('[time]', 'a time with its offset, or "now"', instant)
    .addOption(dataOption().default(DEMO_FOLDER))
    .addOption(databaseOption())
    .option('--running', 'let it run on from there, instead of holding it');

  withSolverOptions(
    command(
      'clear',
      "Clear a day's market from the offers in force when it closed. The market may be running.",
      'bidgate clear 2026-06-16\nbidgate clear 2025-06-24 --data market --gap 0.5',
      () => import('../clear.ts'),
    ).argument('<day>', 'the market day', day),
  );

  const importing = commandsOf(
    program.command('import').description("Read ISO New England's published offers or prices."),
  );
  importing(
    'offers',
    "Make a market from a day of the ISO's Historical Offer Report. Every offer goes through the rules.",
    'bidgate import offers hbdayaheadenergyoffer_20250624.csv --data june --demand 20000',
    () => import('../import-offers.ts'),
  )
    .argument('<file>', 'the report')
    .addOption(dataOption().makeOptionMandatory())
    .option('--demand <MW>', 'also bid this fixed demand in every hour', quantity);

  const prices = importing(
    'prices',
    "Store a day of the ISO's day-ahead prices as results. Without awards, the stored bids clear as price takers.",
    'bidgate import prices WW_DALMP_ISO_20261101.csv --data market --price-at 4000\nbidgate import prices prices.csv --awards awards.csv --data market',
    () => import('../import-results.ts'),
  )
    .argument('<file>', 'a Day-Ahead Energy Market Hourly LMP Report')
    .option('--awards <file>', 'what cleared, as CSV or .xlsx')
    .option(
      '--price-at <location>',
      "the report's location to use for a node that has no price, nor its zone",
      number,
    );
  tableOptions(withSolverOptions(prices));
}
