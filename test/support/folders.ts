import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Call at the top of a test file. Gives unused paths in a folder that goes when the file ends. */
export function scratchPaths() {
  const root = mkdtempSync(join(tmpdir(), 'bidgate-test-'));
  let count = 0;
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (name) => join(root, `${++count}-${name}`);
}
