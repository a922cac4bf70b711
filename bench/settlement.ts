// Times `bidgate settle` on a month of five-minute telemetry, at each number of assets named.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { daysFrom } from '../src/settlement/periods.ts';
import { writeMarket } from './settlement-files.ts';

const MOST_SECONDS = 120;
const MOST_MB = 1000;
const REPORT_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

function measure(assets: number): boolean {
  const folder = mkdtempSync(join(tmpdir(), 'bidgate-bench-'));
  try {
    const readings = writeMarket(folder, assets, daysFrom('2026-07-01', '2026-07-31'));
    const command = [
      'dist/src/cli/main.js',
      'settle',
      'isone',
      folder,
      '--month',
      '2026-07',
      '--decimal',
      'point',
    ];
    const started = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_USAGE, ...command], {
      stdio: ['ignore', 'ignore', 'pipe'],
      env: { ...process.env, BIDGATE_DATA: undefined },
      encoding: 'utf8',
    });
    const seconds = (performance.now() - started) / 1000;
    if (status !== 0) throw new Error(`The settlement failed:\n${stderr}`);

    const usage = JSON.parse(stderr) as NodeJS.ResourceUsage;
    const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
    const mb = (usage.maxRSS * 1024) / 1e6;
    console.log(
      `${assets} assets, ${readings.toLocaleString('en')} readings: ${seconds.toFixed(1)} s, ` +
        `${cpuSeconds.toFixed(1)} s of CPU, ${mb.toFixed(0)} MB at most`,
    );
    return seconds < MOST_SECONDS && mb < MOST_MB;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const named = process.argv.slice(2).map(Number);
console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0]?.model ?? 'unknown'}`);
if (!(named.length ? named : [250, 500, 1000]).map(measure).every(Boolean)) {
  console.error(`That is over the budget of ${MOST_SECONDS} s and ${MOST_MB} MB.`);
  process.exitCode = 1;
}
