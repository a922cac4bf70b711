// Every expected amount is worked out here from the Protocols' formulas.
import fc from 'fast-check';
import { calc, findRulebook } from '../../src/settlement/index.ts';
import { daysFrom } from '../../src/settlement/periods.ts';
import { csv, DAY, problemsOf, sampleFiles, settled, startsIn, totalIn } from './support.ts';

const book = findRulebook('ercot');
const ZONE = 'America/Chicago';
const BEFORE = '2025-12-04';
const amount = (id, inputs, day) => Number(calc(book, id, inputs, day).amount);
const SEEDED = { seed: 20251205, numRuns: 200 };

describe('the sample day, at 17:00', () => {
  let lines;
  beforeAll(async () => {
    const all = await settled(sampleFiles('ercot'), { book });
    lines = all.lines.filter(({ period }) => period === `${DAY}T17:00-05:00`);
  });

  // The runs last 300, 420 and 180 s, with adders of 0, 2 and 5, so RTRDP = 1.9333.
  // LMPs of 20, 30 and 50 give 32.60, and a flat 30 gives 31.9333.
  // North's LMPs are 45, 50 and 45, giving 49.2667, or by energy 10,620,000 / 222,000 + RTRDP = 49.7712.
  // Mesa's meter, by Base Points of 100, 200 and 300, is 5,820,000 / 168,000 + RTRDP = 36.5762.
  // Cell's, by 0.001, 50 and 50, is 1,080,006 / 30,000.3 + RTRDP = 37.9332.
  test.each([
    ['Agave', 'Mesa', -870.69], // −(55% × 100 × 36.5762 − (120 + 20) / 4 × 32.60)
    ['Agave', 'North', -246.33], // −20 / 4 × 49.2667
    ['Dune', 'Mesa', -1645.93], // −45% × 100 × 36.5762
    ['Dune', 'Cell', 379.33], // 10 × 37.9332
    ['Dune', 'Wind', -638.67], // −20 × 31.9333
    ['Dune', 'Hub', -81.5], // −10 / 4 × 32.60
    ['Cactus', 'Hub', -244.5], // −(40 − 10) / 4 × 32.60
    ['Cactus', 'North', 1990.85], // 40 × 49.7712
    ['Bluebonnet', 'North', 522.94], // −(200 / 4 × 49.2667 − 60 × 49.7712)
  ])('energy imbalance of %s at %s', (participant, point, expected) =>
    expect(
      totalIn(
        lines.filter(({ key }) => key.point === point),
        'rteiamt',
        participant,
      ),
    ).toBe(expected),
  );

  // Bluebonnet has 60% of load, and Cactus 40%. Reg-Up is 10 day-ahead and 7 + 1 in real time.
  test.each([
    ['rtccamt', { Agave: 83.33 }], // (49.2667 − 32.60) × 20 / 4
    ['rtdcimpamt', { Dune: -798.33 }], // −31.9333 × 100 / 4
    ['rtedcimpamt', { Dune: -550 }], // −1.1 × 50 × 40 / 4
    ['bltramt', { Cactus: -99.54 }], // −max(49.7712, 44) × 2
    ['rtgsoamt', { Cactus: -95.8 }], // 3, −1 and −2 MWh at 31.9333
    ['rtwslsoamt', { Cactus: 31.93 }],
    ['rtnwslsoamt', { Cactus: 63.87 }],
    ['hdloeamt', { Agave: -137.22 }], // 30.6667 is 203.333 MW on its curve: −(30.6667 − 18) × (203.333 − 160) / 4
    ['lahdloeamt', { Bluebonnet: 82.33, Cactus: 54.89 }],
    ['spdamt-generator', { Agave: 81.5, Dune: 50 }], // (220 − 210) / 4 × 32.60, and (190 − 180) / 4 × 20
    ['spdamt-esr', { Dune: 57.05 }], // (−40 + 47) / 4 × 32.60
    ['spdamt-irr', { Dune: 63.86 }], // twice (92 − 84) / 4 / 2 × 31.9333
    ['spdamt-clr', { Cactus: 40 }], // (30 − 22) / 4 × 20
    ['laspdamt', { Bluebonnet: -175.45, Cactus: -116.96 }], // of 292.41
    ['pcamt', { Agave: -800 }],
    ['dapcoamt', { Dune: -200 }],
    ['daamt', { Bluebonnet: 500, Cactus: 500 }], // by 70 − 20 and 50
    ['dartpcamt', { Bluebonnet: 20, Cactus: -20 }], // (120 × 0.6 − 20) × 10 − 500, and 120 × 0.4 × 10 − 500
    ['rtimbamt', { Agave: -20, Bluebonnet: 0, Dune: 40 }], // −(90 − 80), −(20 − 20) and +20, each × 8 / 4
    ['rtoamt', { Dune: 40 }],
    ['rttoamt', { Dune: 10 }],
    ['lartamt', { Bluebonnet: -42, Cactus: -28 }],
    ['rtdasamt', { Agave: -20 }], // −min(100 − 30, 8 × 10 / 4)
    ['lartdasamt', { Bluebonnet: 12, Cactus: 8 }],
    ['vsseamt', { Dune: -146 }], // −(32.60 − 18) × (220 / 4 − 45)
    ['emreamt', { Agave: -137 }], // −(60 − 32.60) × (55 − 200 / 4)
  ])('%s', (charge, expected) => {
    const billed = lines
      .filter((line) => line.charge === charge)
      .map(({ participant }) => [participant, totalIn(lines, charge, participant)]);
    expect(Object.fromEntries(billed)).toEqual(expected);
  });
});

const runsOf = (name, values, seconds = [300, 420, 180]) =>
  values.map((value, at) => ({ [name]: value, seconds: seconds[at] }));
const charging = [
  { lmp: 20, seconds: 450, basePoints: [{ mw: 100 }, { mw: -50 }] },
  { lmp: 50, seconds: 450, basePoints: [{ mw: 100 }] },
];
const storage = { rtspp: -30, pr3: 20, pr4: -20, kp2: 0.5 };
const override = {
  hdloal: 50,
  rtspp: 72,
  adders: 2,
  rteocost: 18,
  avghdl: 160,
  limit: 250,
  offer: [
    { mw: 100, price: 10 },
    { mw: 300, price: 50 },
  ],
};
const metered = { rtmg: 0, mebl: -10, mebr: 0 };
const emergency = (ebp) => ({ ...metered, runs: [{ adder: 0, seconds: 900, ebp, ebppr: 25 }] });
const wind = (actual, more) => ({ members: [{ level: 100, actual, awards: 0, ...more }] });
const committed = { rtmg: 30, rtspp: 40, other: 15, lsl: 80, rteocost: 25 };

test.each([
  // The average, −273.33, is floored, and not each run.
  ['rtspp-node', { runs: runsOf('lmp', [-400, -300, 0]), adders: 0 }, undefined, -251],
  ['adders', { rtordpa: 2, rtorpa: 7 }, BEFORE, 9],
  // Weights of 50 and 100 before co-optimisation, and 100 and 100 since.
  ['rtrmpr', { runs: charging, adders: 0 }, BEFORE, 40],
  ['rtrmpr', { runs: charging, adders: 0 }, '2025-12-05', 35],
  ['aasp', { basePoint: 200, regulation: -12 }, BEFORE, 188],
  // (118 − 110) / 4, (118 − 105) / 4, not curtailed, and with an award (95 − 87) / 4 short.
  ['irr-deviation', wind(118, { curtailed: true }), BEFORE, 2],
  ['irr-deviation', wind(118, { curtailed: true }), undefined, 3.25],
  ['irr-deviation', wind(118), undefined, 0],
  ['irr-deviation', wind(87, { awards: 5 }), undefined, -2],
  // (−206 + 214) / 4 × 30 × 0.5
  ['spdamt-esr', { level: -200, actual: -214, ...storage }, undefined, 30],
  // (90 − 82) / 4 × 45
  [
    'spdamt-clr',
    {
      level: 100,
      actual: 82,
      rtspp: 45,
      upper: { percent: 0.1, mw: 2 },
      lower: { percent: 0.1, mw: 2 },
    },
    undefined,
    90,
  ],
  // Above the curve: 52 × (250 − 160) / 4 = 1170, capped at the loss. Below it, 100 MW is under the HDL.
  ['hdloeamt', override, undefined, -50],
  ['hdloeamt', { ...override, hdloal: 5000 }, BEFORE, -1170],
  ['hdloeamt', { ...override, rtspp: 5, rteocost: 0 }, undefined, 0],
  // 30 MW for 300 s at 12: the idle run's price barely counts. 10 / 4 × (108,000 + 60) / 9,000.6
  [
    'rtrev',
    {
      runs: [
        { price: 12, adder: 0, award: 30, seconds: 300 },
        { price: 100, adder: 0, award: 0, seconds: 600 },
      ],
    },
    undefined,
    30.0146657,
  ],
  ['gsplitper', { scada: 0, site: 0, resources: 4 }, undefined, 0.25],
  // −30 × |−100 / 4 + 10|
  ['vsseamt', { reduced: true, type: 'ESR', ...metered, rtspp: 30, lsl: -100 }, undefined, -450],
  // 15 − 0.32868 × 100 / 4, and leading while charging, 12 − 0.32868 × 50 / 4
  [
    'vssvar',
    { vssvariol: 60, rtvar: 16, type: 'generator', rtmg: 20, mebl: 0, mebr: 0, hsl: 100 },
    undefined,
    6.783,
  ],
  [
    'vssvar',
    { vssvariol: -60, rtvar: -12, type: 'ESR', ...metered, hsl: 100, lsl: -50 },
    undefined,
    7.8915,
  ],
  // Told to charge 15 MWh, it took 10, at 40 against a bid of 25. With flag 1, 5 of them were not new.
  [
    'emreamt',
    { flag: '1', rtspp: 40, services: 0, before: -20, ...emergency(-60) },
    undefined,
    -75,
  ],
  ['emreamt', { flag: '2', rtspp: 40, services: 30, ...emergency(-60) }, undefined, -120],
  [
    'rtasnet',
    { rtrev: 40, flag: '2', runs: [{ price: 8, award: 20, seconds: 900, offer: 3 }] },
    undefined,
    25,
  ],
  [
    'rtlmp-dead-bus',
    { lambda: 9, sameVoltage: [], sameStation: [{ lmp: 20 }, { lmp: 30 }] },
    undefined,
    25,
  ],
  [
    'rtlmp-combined-cycle',
    {
      units: [
        { lmp: 20, mw: 300 },
        { lmp: 40, mw: 100 },
      ],
    },
    undefined,
    25,
  ],
  [
    'hublmp',
    {
      hubBuses: [[10, 30], [], [50]].map((lmps, number) => ({
        number,
        energized: lmps.map((lmp) => ({ lmp })),
      })),
    },
    undefined,
    35,
  ],
  ['hublmp-ercot345', { north: 10, south: 20, houston: 30, west: 60 }, undefined, 30],
  // −(2000 − (40 × 30 + 15)) / 2
  [
    'swmwamt',
    { swcg: 2000, intervals: [{ rtmg: 30, rtspp: 40, other: 15 }], swihr: 2 },
    undefined,
    -392.5,
  ],
  // (40 − 25 − 1) × 10 + 15, and 1200 + 15 − 28 × 20 − 25 × 10
  ['rucexrr96', { ...committed, rucfca: 1 }, undefined, 155],
  ['rucexrqc', { intervals: [{ ...committed, mepr: 28 }] }, undefined, 405],
  // (900 + 300 + 100 − 50 − 1000) / 2
  [
    'ruccbamt',
    {
      rucmerev: 900,
      rucexrr: 300,
      rucexrqc: 100,
      rucg: 1000,
      ruchr: 2,
      added: [{ rucmerev96: 50, rucexrr96: -20 }],
    },
    undefined,
    125,
  ],
  ['mmars', { mmatot: 1000, activities: [{ mwh: 40 }, { mwh: 250 }] }, undefined, 0.25],
  // −(−300 × 0.1 + (−1000 + 100 − 50) × 0.2)
  [
    'lartmsamt',
    { startUp: -100, standby: -200, rtmslrs: 0.1, msmwamttot: -1000, energy: -50, amrtslrs: 0.2 },
    undefined,
    220,
  ],
  [
    'mlrsz-load',
    {
      intervals: [
        { system: 90, load: 70, exports: 0 },
        { system: 100, load: 40, exports: 5 },
      ],
    },
    undefined,
    35,
  ],
])('calc %s (%#)', (id, inputs, day, expected) =>
  expect(amount(id, inputs, day)).toBeCloseTo(expected, 6),
);

/** A zone at a flat 30, with one run to an interval. `loads` gives each QSE's in the nth interval. */
function market(days, loads, adders = { RTRDPA: 0 }) {
  const starts = days.flatMap((day) => startsIn(ZONE, day, 15));
  const each = (header, row) => csv(`${header}.csv`, header, starts.flatMap(row));
  return {
    each,
    files: [
      each('Start,Dispatch seconds', (start) => `${start},900`),
      each(
        `Start,${Object.keys(adders).join()}`,
        (start) => `${start},${Object.values(adders).join()}`,
      ),
      each('Point,Start,Point LMP', (start) => `Z,${start},30`),
      each('Participant,Point,Start,RTAML', (start, at) =>
        loads(at).map((mwh, qse) => `Q${qse},Z,${start},${mwh}`),
      ),
    ],
  };
}
const GENERATOR = csv('resources.csv', 'Resource,Participant,Type,Point,Site,Bus,Group', [
  'G,Gen,generator,Z,S,B,G',
]);

test.each([
  ['2026-03-08', 92],
  ['2026-11-01', 100],
])('settles each interval of %s, which has %i', async (day, count) => {
  const bought = csv(
    'bought.csv',
    'Participant,Point,Start,DAEP',
    startsIn(ZONE, day, 60).map((start) => `Q0,Z,${start},4`),
  );
  const { lines } = await settled([...market([day], () => [3]).files, bought], { book, from: day });
  // (3 − 4 / 4) × 30
  expect(lines.map((line) => line.amount)).toEqual(Array(count).fill('60.00'));
});

test('settles a day before co-optimisation by the older text', async () => {
  const { files } = market([BEFORE], () => [1], { RTORDPA: 2, RTORPA: 8 });
  const telemetry = csv(
    'telemetry.csv',
    'Resource,Start,AVGBP5M,AVGREG5M,AVGTG5M',
    startsIn(ZONE, BEFORE, 5).map((start) => `G,${start},190,10,214`),
  );
  const { lines } = await settled([...files, GENERATOR, telemetry], { book, from: BEFORE });
  // The price is 30 + 2 + 8, and the resource (214 − 1.05 × 200) / 4 = 1 MWh over.
  expect([totalIn(lines, 'rteiamt'), totalIn(lines, 'spdamt-generator')]).toEqual([
    96 * 40,
    96 * 40,
  ]);
});

test("recovers Presidio's cost by exports and the month's peak", async () => {
  const days = daysFrom('2026-02-01', '2026-02-28');
  const { files, each } = market(days, (at) => (at === 500 ? [60, 20] : [10, 10]));
  const exports = each('Participant,Start,RTAMLDC', (start, at) =>
    at >= 1000 && at < 1897 ? `Q1,${start},6` : [],
  );
  const cost = csv('cost.csv', 'Participant,Point,Month,VMEBLTP', ['Town,Z,2026-02,1000']);
  const { lines } = await settled([...files, exports, cost], {
    book,
    from: days[0],
    to: days.at(-1),
  });
  // Load is 2688 × 20 + 60 = 53,820, and 897 × 6 is a tenth of it: 110 of 1,100. The rest goes 60 : 20.
  expect(lines.map((line) => [line.participant, line.amount])).toEqual([
    ['Q0', '742.50'],
    ['Q1', '357.50'],
    ['Town', '-1100.00'],
  ]);
}, 60_000);

describe('for any figures', () => {
  const whole = (min, max) => fc.integer({ min, max });

  test('the weights of uneven runs total one, so a flat price is unchanged', () =>
    fc.assert(
      fc.property(
        whole(-251, 5000),
        fc.array(fc.tuple(whole(1, 900), whole(-99, 500)), { minLength: 1 }),
        (lmp, runs) => {
          const plain = runs.map(([seconds]) => ({ lmp, seconds }));
          const weighted = runs.map(([seconds, mw]) => ({ lmp, seconds, basePoints: [{ mw }] }));
          expect(amount('rtspp-node', { runs: plain, adders: 0 })).toBe(lmp);
          for (const id of ['rtrmpr', 'rtrmpresr'])
            expect(amount(id, { runs: weighted, adders: 0 })).toBe(lmp);
        },
      ),
      SEEDED,
    ));

  test.each([
    ['spdamt-generator', {}, 0, (level) => Math.max(level / 20, 5)],
    [
      'spdamt-clr',
      { upper: { percent: 0.1, mw: 2 }, lower: { percent: 0.1, mw: 2 } },
      0,
      (level) => Math.max(level / 10, 2),
    ],
    ['spdamt-esr', storage, -400, (level) => Math.max((Math.abs(level) * 3) / 100, 3)],
  ])('%s is zero inside its band, and positive outside', (id, settings, least, width) =>
    fc.assert(
      fc.property(whole(least, 400), whole(-45, 45), whole(-251, 500), (level, off, rtspp) => {
        const charged = amount(id, { ...settings, level, actual: level + off, rtspp });
        expect(Math.sign(charged)).toBe(Math.abs(off) > width(level) ? 1 : 0);
      }),
      SEEDED,
    ),
  );

  test(
    'load shares total one, and each service and each payment nets to zero',
    () =>
      fc.assert(
        fc.asyncProperty(
          fc.array(whole(1, 999), { minLength: 12, maxLength: 12 }),
          whole(-50, 50),
          async ([a, b, c, mcpc, price, pcr, only, self, award, trade, loss, output], net) => {
            const { files, each } = market([DAY], (at) => [a + at, b, net]);
            const [start] = startsIn(ZONE, DAY, 60);
            const once = (header, ...rows) =>
              csv(
                `${header}.csv`,
                header,
                rows.map((row) => row.replace('@', start)),
              );
            const { lines } = await settled(
              [
                ...files,
                GENERATOR,
                once('Service,Start,MCPC', `NS,@,${mcpc / 100}`),
                once('Resource,Service,Start,PCR', `G,NS,@,${pcr}`),
                once(
                  'Participant,Service,Start,Day-ahead service payment,DAOAWD,DAO,DASAQ,TP,TS',
                  `Gen,NS,@,${(-mcpc * pcr) / 100},${only},,,,${trade}`,
                  `Q0,NS,@,,,${pcr + self},${self},${trade},`,
                  `Q1,NS,@,,,${only},,,`,
                  'Q2,NS,@,,,0,,,',
                ),
                each('Service,Start,RTMCPCS,RTRDPAS', (at) => `NS,${at},${price / 100},0.07`),
                once('Resource,Service,Start,RTAWDS', `G,NS,@,${award}`),
                once('Participant,Service,Start,RTILD', `Gen,NS,@,${loss}`),
                once('Resource,Service,Start,RTDQ', `G,NS,@,${c}`),
                once(
                  'Resource,Start,HDLOAL,RTEOCOST,AVGHDL,AVGHSL',
                  `G,@,${loss},7.77,0,${output}`,
                ),
                once('Resource,Step,Start,Offer MW,Offer price', `G,1,@,${output},10`),
              ],
              { book },
            );
            for (const pool of [
              /^(pcamt|dapcoamt|daamt)$/,
              /^(rtimbamt|rtoamt|lartamt)$/,
              /rtdasamt$/,
              /hdloeamt$/,
            ]) {
              expect(
                lines.some((line) => pool.test(line.charge) && Number(line.amount) !== 0),
              ).toBe(true);
              expect(totalIn(lines, pool)).toBe(0);
            }
            expect(lines.filter(({ participant }) => participant === '(unallocated)')).toEqual([]);
            // The true-up is by each QSE's share, and not an allocation: it nets only if they total one.
            expect(Math.abs(totalIn(lines, 'dartpcamt'))).toBeLessThanOrEqual(0.01);
          },
        ),
        { ...SEEDED, numRuns: 15 },
      ),
    60_000,
  );
});

test.each([
  ['settings', [/,-20,/, ',,'], '"PR4" is missing'],
  ['telemetry', ['AVGSP5M', 'AVGBP5M'], 'give "AVGSP5M" in place of "AVGBP5M"'],
  ['instructions', [',-10,', ',10,'], 'Charging is negative'],
  ['hub-prices', [/Hub,2/g, 'Mesa,2'], 'Give only one of'],
  ['service-positions', [/Cactus.*\n/, ''], 'a "DAO" for each QSE that has load'],
  ['site-splits', [/Wind.*\n/g, ''], 'None of its resources has a "GSSPLITSCA"'],
  ['load', [/,\d+\n/g, ',0\n'], 'Load totals zero'],
  ['runs', ['17:12-05:00,180', '17:12-05:00,200'], 'runs.csv'],
])('refuses a slip in %s', async (file, [from, to], problem) => {
  const files = sampleFiles('ercot', { [file]: (text) => text.replace(from, to) });
  expect((await problemsOf(files, { book })).join('\n')).toContain(problem);
});
