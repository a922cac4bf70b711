import { bid, EMKT, envelope, NINE } from '../support/envelopes.ts';
import { openMarket } from '../support/market.ts';

const market = await openMarket();
const reasonsFor = async (message) => (await market.post(envelope(message))).reasons;

const BID = 'DemandBid[Fixed 4001 2027-05-11]';
const HOUR = `${BID}/HourlyBid[${NINE}]`;
const MW = 'a number from 0 to 99999.9 with at most 1 decimal place';
const edit = (from, to) => bid().replace(from, to);

test.each([
  [
    'a value that breaks several facets, once',
    bid({ mw: '1234567.89' }),
    `[schema.value] FixedMW is "1234567.89" (line 5, ${HOUR}/FixedMW). Give ${MW}.`,
  ],
  [
    'an empty value',
    bid({ mw: '' }),
    `[schema.value] FixedMW is empty (line 5, ${HOUR}/FixedMW). Give ${MW}.`,
  ],
  [
    'a long value, cut short',
    bid({ mw: 'x'.repeat(5000) }),
    `[schema.value] FixedMW is "${'x'.repeat(60)}…" (line 5, ${HOUR}/FixedMW). Give ${MW}.`,
  ],
  [
    'a value outside an enumeration',
    edit('"Fixed"', '"fixed"'),
    '[schema.value] bidType is "fixed" (line 2, DemandBid[fixed 4001 2027-05-11]). ' +
      'Give one of Fixed, PriceSensitive, Decrement, Increment.',
  ],
  [
    'a string that is too long',
    edit('\n', `\n<SubAccount>${'a'.repeat(21)}</SubAccount>`),
    `[schema.value] SubAccount is "${'a'.repeat(21)}" (line 2, SubAccount). ` +
      'Give at most 20 characters.',
  ],
  [
    'a missing attribute',
    edit(' ID="4001"', ''),
    '[schema.structure] DemandBid has no ID attribute (line 2, DemandBid[Fixed 2027-05-11]). ' +
      'Give a whole number.',
  ],
  [
    'a mistyped attribute',
    bid({ hour: ' Delete="true"' }),
    `[schema.structure] HourlyBid takes no attribute "Delete" (line 4, ${HOUR}). ` +
      'Remove it. Did you mean "delete"?',
  ],
  [
    'a mistyped element',
    edit(/FixedMW/g, 'FixedMw'),
    `[schema.structure] HourlyBid has no element "FixedMw" (line 5, ${HOUR}/FixedMw). ` +
      'It takes FixedMW and PricePoint. Did you mean "FixedMW"?',
  ],
  [
    'an element in no namespace',
    edit('<FixedMW>', '<FixedMW xmlns="">'),
    `[schema.structure] FixedMW is in no namespace (line 5, ${HOUR}/FixedMW). Put it in ${EMKT}.`,
  ],
  [
    'an element too many',
    edit('</FixedMW>', '</FixedMW>\n<FixedMW>1</FixedMW>'),
    `[schema.structure] HourlyBid has 2 FixedMW elements (line 6, ${HOUR}/FixedMW[2]). ` +
      'Give at most 1.',
  ],
  [
    'an element out of order',
    edit('</DemandBid>', '</DemandBid>\n<SubAccount>Homes</SubAccount>'),
    '[schema.structure] SubAccount is out of place (line 9, SubAccount). ' +
      'Remove it, or keep to the order SubAccount, DemandBid.',
  ],
  [
    'a missing element',
    edit(/<HourlyProfile>.*<\/HourlyProfile>/s, ''),
    `[schema.structure] DemandBid is incomplete (line 2, ${BID}). Add HourlyProfile.`,
  ],
  [
    'text among elements',
    edit(/<FixedMW.*/, '40'),
    `[schema.structure] HourlyBid holds the text "40" (line 4, ${HOUR}). Remove the text.`,
  ],
  [
    'elements in a value',
    bid({ mw: '<Value>40</Value>' }),
    `[schema.structure] FixedMW holds elements (line 5, ${HOUR}/FixedMW). Give ${MW}.`,
  ],
  [
    'nil on an optional value',
    edit(/<FixedMW.*/, '<FixedMW xsi:nil="true"/>'),
    `[nil.not-nillable] FixedMW cannot be nil (line 5, ${HOUR}/FixedMW). ` +
      `Remove xsi:nil and give ${MW}, or leave the element out.`,
  ],
  [
    'nil on a required value',
    '<GetSubAccount>\n<Day xsi:nil="1"/></GetSubAccount>',
    '[nil.not-nillable] Day cannot be nil (line 2, Day). ' +
      'Remove xsi:nil and give a date such as 2026-07-15.',
  ],
  [
    'nil on a container',
    edit(/<HourlyProfile>.*<\/HourlyProfile>/s, '<HourlyProfile xsi:nil="true"/>'),
    `[nil.not-nillable] HourlyProfile cannot be nil (line 3, ${BID}/HourlyProfile). ` +
      'Remove xsi:nil and give its content.',
  ],
])('a reason explains %s', async (_, message, reason) => {
  expect(await reasonsFor(message)).toEqual([reason]);
});

test('white space in an empty element is no error, and hides none', async () => {
  const point = (MW) =>
    edit(/<FixedMW.*/, `<PricePoint price="5" MW="${MW}">\n</PricePoint>`).replace(
      'Fixed',
      'Increment',
    );
  expect(await reasonsFor(point('5'))).toEqual([]);
  expect(await reasonsFor(point('x'))).toEqual([expect.stringContaining('MW is "x"')]);
});

test.each([
  ['a value', edit(/<FixedMW.*/, '<PricePoint price="5" MW="5"> <Extra/></PricePoint>')],
  ['a message', '<GetNode>\n  <ID>4001</ID>\n</GetNode>'],
])('white space does not hide an element in %s that takes none', async (_, message) => {
  expect((await market.send(message)).errors).toEqual(['schema.structure']);
});

describe('lines', () => {
  const linesOf = async (message) =>
    (await reasonsFor(message)).map((reason) => Number(/\(line (\d+)/.exec(reason)[1]));
  const faulty = bid({ day: 'soon', time: 'nine', mw: 'forty' });

  test.each([
    ['LF', '\n'],
    ['CRLF', '\r\n'],
    ['CR', '\r'],
  ])('every error is listed in order, with %s line ends', async (_, end) => {
    expect(await linesOf(faulty.replaceAll('\n', end))).toEqual([2, 4, 5]);
  });

  test('are counted past 65,535', async () => {
    expect(await linesOf('\r\n'.repeat(70_000) + faulty)).toEqual([70_002, 70_004, 70_005]);
  });

  test('a tag over several lines is placed where it opens', async () => {
    expect(await linesOf(bid({ id: 'x' }).replace(/ (?=\w+=)/g, '\r\n'))).toEqual([2]);
  });

  test('a declaration, comments and CDATA count', async () => {
    const xml = `<?xml version="1.0"\n?>\n${envelope(`<!--\n--><![CDATA[\n]]>${bid({ mw: 'x' })}`)}`;
    expect((await market.post(xml)).reasons).toEqual([expect.stringContaining('(line 9,')]);
  });

  test('siblings under different prefixes are told apart', async () => {
    const message = `<GetUnit xmlns:a="${EMKT}" xmlns:b="${EMKT}"><a:QueryFilters>
      <Day>2027-05-11</Day>
      <a:ID>11</a:ID>
      <b:ID>x</b:ID>
      <ID>y</ID>
      <a:ID>z</a:ID>
      <ID>12</ID>
    </a:QueryFilters></GetUnit>`;
    expect(await reasonsFor(message)).toEqual([
      '[schema.value] ID is "x" (line 4, QueryFilters/ID[2]). Give a whole number.',
      '[schema.value] ID is "y" (line 5, QueryFilters/ID[3]). Give a whole number.',
      '[schema.value] ID is "z" (line 6, QueryFilters/ID[4]). Give a whole number.',
    ]);
  });
});
