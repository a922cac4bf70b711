import type { TableOptions } from '../formats/table/read-table.ts';
import { readAwards } from '../import/awards.ts';
import { importResults, type ImportOptions } from '../import/import-results.ts';
import { readPriceReport } from '../import/price-report.ts';
import { printSummary, solverOptions, type ClearFlags } from './clear.ts';
import { atDesk } from './desk.ts';
import { withTable } from './files.ts';

interface Options extends ClearFlags, TableOptions {
  awards?: string;
  priceAt?: number;
}

export async function run(file: string, options: Options): Promise<void> {
  const { day, prices } = await withTable(file, readPriceReport);
  const { awards: awardsFile, priceAt } = options;
  const awards: ImportOptions['awards'] =
    awardsFile === undefined
      ? undefined
      : (context) => withTable(awardsFile, (bytes) => readAwards(bytes, context, options));
  const summary = await atDesk(options, (desk) =>
    importResults(desk, day, prices, { ...solverOptions(options), priceAt, awards }),
  );
  printSummary(summary, options);
}
