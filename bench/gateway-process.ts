import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Serves a market from a process of its own, on a free loopback port. */
export async function startGateway(data: string, ...flags: string[]) {
  const args = ['dist/src/cli/main.js', 'serve', '--data', data, '--port', '0', ...flags];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const addresses: string[] = [];
  for await (const line of createInterface(child.stdout)) {
    if (addresses.push(...(/https?:\/\/\S+$/.exec(line) ?? [])) === 2) break;
  }
  child.stdout.resume();
  const [url, consoleUrl] = addresses;
  if (!url || !consoleUrl) throw new Error('The gateway did not start.');
  return {
    url,
    consoleUrl,
    pid: child.pid ?? 0,
    async stop() {
      child.kill();
      await exited;
    },
  };
}
