// Every client does the same day's work and reports what it read, to be judged here.
import { createHash } from 'node:crypto';
import { ATTACHMENT } from './demo.ts';

export const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

export function checkScenario(report: () => Record<string, unknown>): void {
  test('reads the nodes', () => {
    expect(report().nodes).toHaveLength(22);
    expect(report().nodes).toContainEqual([4004, '.Z.CONNECTICUT', 'Zone']);
  });

  test('keeps a portfolio whose name is not ASCII and needs escaping', () => {
    expect(report().portfolio).toEqual(['Côte & <Nord> €', [4001, 4004]]);
  });

  test('submits a bid and reads it back', () => {
    expect(report().transactionId).toMatch(/^\d+$/);
    const { time, points } = report().bid as { time: string; points: number[][] };
    expect(Date.parse(time)).toBe(Date.parse('2026-06-16T17:00:00-04:00'));
    expect(points).toEqual([
      [41.25, 10.5],
      [-12.5, 20],
    ]);
  });

  test('sends and reads nil', () => {
    // The unit's two claims, which are required elements, went as nil with this rate.
    expect(report().rampRateDefault).toBe(12.5);
    expect(report().regulation).toEqual({ arrCap: 12, serviceFactor: null });
  });

  test('reads every reason of a fault', () => {
    expect(report().reasons).toEqual([
      expect.stringMatching(/^\[offer\.price-range\] \$1200\.00\/MWh is above /),
      expect.stringMatching(/^\[offer\.price-range\] -\$200\.00\/MWh is below /),
    ]);
  });

  test('gets an attachment back byte for byte', () => {
    expect(report().attachment).toEqual(['quote.pdf', sha256(ATTACHMENT)]);
  });
}
