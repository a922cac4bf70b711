// Runs the built command, which `npm test` brings up to date first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));
const environment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('BIDGATE_')),
);

const children = new Set();
afterAll(() => children.forEach((child) => child.kill('SIGKILL')));

function launch(words, { input = '', env } = {}) {
  const child = spawn(process.execPath, [MAIN, ...words], { env: { ...environment, ...env } });
  children.add(child);
  const output = { stdout: '', stderr: '' };
  for (const name in output) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  child.stdin.end(input);
  const ended = once(child, 'close').then(([code]) => {
    children.delete(child);
    return { code, ...output };
  });
  return { child, output, ended };
}

export const bidgate = (words, options) => launch(words, options).ended;

/** Starts a command that serves on a free port, and waits until it has printed `ready`. */
export async function serving(words, ready = '/emkt\n', options = {}) {
  const { child, output, ended } = launch([...words, '--port', '0'], options);
  await new Promise((resolve, reject) => {
    child.stdout.on('data', () => output.stdout.includes(ready) && resolve());
    ended.then(({ stderr }) => reject(new Error(`It ended early: ${stderr}`)));
  });
  return {
    pid: child.pid,
    stdout: output.stdout,
    url: /https:\S+/.exec(output.stdout)[0],
    stop(signal) {
      child.kill(signal);
      return ended;
    },
  };
}
