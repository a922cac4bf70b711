import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { dayColumn, quantityColumn, textColumn } from '../../src/formats/table/columns.ts';
import { csvRows } from '../../src/formats/table/csv.ts';
import { describeProblem, TableError } from '../../src/formats/table/problems.ts';
import { readTable } from '../../src/formats/table/read-table.ts';
import { readSheets, streamRows } from '../../src/formats/table/sheets.ts';
import { writeCsv } from '../../src/formats/table/write-csv.ts';

const columns = [
  dayColumn({ name: 'Day', aliases: ['Date'] }),
  quantityColumn({ name: 'Energy', units: ['MWh'] }),
  textColumn({ name: 'Meter' }),
];

/** The values of each row, or the problems. */
function read(content, options?) {
  try {
    const { table } = readTable(Buffer.from(content), [{ title: 'readings', columns }], options);
    const values = table.rows.map((row) => columns.map((column) => row.need(column)));
    table.check();
    return values;
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    return error.problems.map((problem) => describeProblem('f', problem));
  }
}

describe('text', () => {
  const PLAIN = 'Day,Energy,Meter\n2026-06-16,1234.5,Café – 1\n';
  const HEADER = 'Day,Energy,Meter\n';

  test.each([
    ['a BOM and CRLF', `\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`],
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['UTF-16 and tabs', iconv.encode(PLAIN.replaceAll(',', '\t'), 'utf-16')],
    ['Windows-1252', iconv.encode(PLAIN, 'windows-1252')],
    ['semicolons', 'Meters, June, 2026\nDay;Energy;Meter\n16.06.2026;1.234,5;Café – 1'],
    ['a sep= line', `sep=!\n${PLAIN.replaceAll(',', '!')}`],
    ['blanks', ',,,\n,Day,,Energy,Meter\n\n,2026-06-16,, "1,234.50" ,Café\u00A0– 1\n,,,'],
    ['other headings', ' METER ,energy [mwh],My notes,Date\nCafé – 1,1234.5 MWh,x,6/16/2026'],
    ['a repeated header', PLAIN + HEADER],
  ])('with %s', (_, content) => {
    expect(read(content)).toEqual([['2026-06-16', '1234.5', 'Café – 1']]);
  });

  test('another cell, or an option, settles an ambiguous one', () => {
    const file = 'Day;Energy;Meter\n01/02/2026;1,234;a\n';
    expect(read(file)).toEqual([
      expect.stringMatching(/^f:2: column "Day": "01\/02\/2026" could be .*--date-order/),
      expect.stringMatching(/^f:2: column "Energy": "1,234" could be .*--decimal/),
    ]);
    expect(read(`${file}13/02/2026;0,5;b`)[0]).toEqual(['2026-02-01', '1.234', 'a']);
    expect(read(`${file}02/13/2026;0.5;b`)[0]).toEqual(['2026-01-02', '1234', 'a']);
    expect(read(file, { decimal: 'point', dateOrder: 'dmy' })).toEqual([
      ['2026-02-01', '1234', 'a'],
    ]);
  });

  test.each([
    ['Day,Enrgy,Meter\n2026-06-16,1,a', 'f:1: column "Enrgy": There is no such column. Did you'],
    ['Day,Energy (kWh),Meter\n2026-06-16,1,a', 'The unit must be MWh, not kWh'],
    ['Day,Energy,Meter,Date\n2026-06-16,1,a,', 'An earlier column already gives Day'],
    ['Day,Energy\n2026-06-16,1\n2026-06-16,2', 'f:1: column "Meter": The header lacks'],
    [`${HEADER}2026-06-16,1,"a\nb"\n\n2026-06-16,#N/A,a`, 'f:4: column "Energy": "#N/A" is a spr'],
    [`${HEADER}2026-06-16,1.5,a\n2026-06-16,"2,5",a`, 'f:3: column "Energy": "2,5" does not fit'],
    [`${HEADER}2026-06-16,1,200,a`, 'f:2: "a", in cell 4, is under no heading'],
    [`${HEADER}2026-06-16,1,200,`, 'f:2: The row has 4 cells, and the header 3'],
    [`${HEADER}2026-06-16,1,"a\n2026-06-16,2,b`, 'f:2: A cell opens a quote'],
    [`${HEADER}2026-06-16,1,"a\n2026-06-16,2,"b"`, 'f:2: A cell opens a quote'],
    ['2026-06-16,1,2,x\nDay,Energy,Meter,Notes', 'f:1: The row looks like data'],
    ['a,b\n1,2', 'f:1: No row is a header'],
    ['', 'f:1: The file is empty'],
  ])('%j is refused', (content, problem) => {
    expect(read(content)).toEqual([expect.stringContaining(problem)]);
  });

  test('the list of problems is capped', () => {
    expect(read(HEADER + '2026-06-16,x,a\n'.repeat(300))).toHaveLength(200);
  });

  test('another kind of file is named', () => {
    expect(() => read([0xd0, 0xcf, 0x11, 0xe0])).toThrow('.xls workbook');
    expect(() => read('<?xml version="1.0"?>')).toThrow('neither CSV nor .xlsx');
    expect(() => read('PK\x03\x04')).toThrow('cannot be read as an .xlsx');
  });
});

describe('raw rows', () => {
  test('do not depend on where the chunks are cut', () => {
    const text = 'C,Report\r\nH,a,b\r\n\r\nD,"x\r\n""y""",é😀\r\n"T",5" pipe';
    for (const encoding of ['utf-8', 'utf-16']) {
      const bytes = iconv.encode(text, encoding);
      for (let cut = 24; cut < bytes.length; cut++) {
        expect([...csvRows([bytes.subarray(0, cut), bytes.subarray(cut)])]).toEqual([
          { row: 1, cells: ['C', 'Report'] },
          { row: 2, cells: ['H', 'a', 'b'] },
          { row: 4, cells: ['D', 'x\n"y"', 'é😀'] },
          { row: 5, cells: ['T', '5" pipe'] },
        ]);
      }
    }
  });

  test('stream from a file', () => {
    const folder = mkdtempSync(join(tmpdir(), 'bidgate-'));
    const path = join(folder, 'meters.csv');
    writeFileSync(path, Array.from({ length: 20_000 }, (_, n) => `D;${n + 1};0,5\r\n`).join(''));
    const rows = [...streamRows(path)];
    rmSync(folder, { recursive: true });
    expect(rows.filter(({ row, cells }) => cells.join('|') === `D|${row}|0,5`)).toHaveLength(
      20_000,
    );
  });
});

describe('writing', () => {
  test('text is never a formula, and a negative number stays a number', () => {
    expect(writeCsv([['=1+1', '-1+1', ' @a', '+1', '-12.5', 'a;=b', 'say "x"']])).toBe(
      `'=1+1,'-1+1,' @a,'+1,-12.5,"a;'=b","say ""x"""\r\n`,
    );
  });

  test('what is written is read back', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;"\né') });
    const row = fc.array(cell).map((cells) => ['key', 'x', ...cells.map((each) => `a${each}`)]);
    fc.assert(
      fc.property(fc.array(row), (rows) => {
        expect(Array.from(csvRows([Buffer.from(writeCsv(rows))]), (raw) => raw.cells)).toEqual(
          rows,
        );
      }),
    );
  });
});

describe('workbooks', () => {
  const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const HEADER = `<row r="3">${['Day', 'Energy', 'Meter'].map(text).join('')}</row>`;
  // 46189 days after 1899-12-30 is 2026-06-16.
  const DAY = number(46189, 1);
  const reading = (energy) => `<row>${DAY}${energy}<c t="s"><v>0</v></c></row>`;

  /** Styles: 1 is a date, 2 a time, 3 a percentage and 4 a number with words. */
  function workbook(sheets, properties = '') {
    const names = Object.keys(sheets);
    const parts = {
      '_rels/.rels': `<r>${link('w', 'officeDocument', 'xl/workbook.xml')}</r>`,
      'xl/workbook.xml': `<workbook><workbookPr ${properties}/>${names
        .map(
          (name) =>
            `<sheet name="${name}" r:id="${name}"${name === 'Old' ? ' state="hidden"' : ''}/>`,
        )
        .join('')}</workbook>`,
      'xl/_rels/workbook.xml.rels': `<r>${link('s', 'styles', 's.xml')}${link('t', 'sharedStrings', '/xl/t.xml')}
        ${names.map((name) => link(name, 'worksheet', `${name}.xml`)).join('')}</r>`,
      'xl/s.xml': `<s><numFmts><numFmt numFmtId="164" formatCode="[Red]0.0 &quot;MWh a day&quot;"/></numFmts>
        <cellXfs>${[0, 14, 20, 9, 164].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></s>`,
      'xl/t.xml': '<sst><si><r><t>No</t></r><r><t>rth</t></r></si></sst>',
      ...Object.fromEntries(names.map((name) => [`xl/${name}.xml`, `<w>${sheets[name]}</w>`])),
    };
    return zipSync(Object.fromEntries(Object.entries(parts).map(([k, v]) => [k, strToU8(v)])));
  }

  test.each([
    [number('0.30000000000000004'), '0.3'],
    [number('1.234'), '1.234'],
    [number('1E-3'), '0.001'],
    [number('12.25', 4), '12.25'],
    ['<c><f>1+1</f><v>2</v></c>', '2'],
    [text('7,5'), '7.5'],
  ])('%s is %s', (cell, energy) => {
    expect(read(workbook({ A: HEADER + reading(cell) }))).toEqual([
      ['2026-06-16', energy, 'North'],
    ]);
  });

  test.each([
    ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', `"#DIV/0!" is a spreadsheet's error`],
    ['<c><f>1+1</f><v/></c>', '"=1+1" is a formula saved without its result'],
    [number('0.5', 3), '"50%" is not a number'],
    [DAY, '"2026-06-16" is not a number'],
  ])('%s is refused', (cell, cause) => {
    expect(read(workbook({ A: HEADER + reading(cell) }))).toEqual([
      expect.stringContaining(`f:4: column "Energy": ${cause}`),
    ]);
  });

  test('dates and times, counted from 1904', () => {
    const cells = number('44727.708333333336', 1) + number('0.75', 2) + number('1', 2);
    const [{ rows }] = readSheets(workbook({ A: `<row>${cells}</row>` }, 'date1904="1"'));
    expect(rows[0].cells).toEqual(['2026-06-16T17:00:00', '18:00:00', '24:00:00']);
  });

  test('a cell merged down rows holds for each', () => {
    const A = `${HEADER}${reading(number(1))}<row>${DAY}${number(2)}</row><mergeCell ref="C4:C5"/>`;
    expect(read(workbook({ A }))[1]).toEqual(['2026-06-16', '2', 'North']);
  });

  test('the one visible sheet with a table is read, and a choice is never made', () => {
    const [A, B] = [1, 2].map((energy) => HEADER + reading(number(energy)));
    const Help = `<row>${text('Read me')}</row>`;
    expect(read(workbook({ Help, Old: A, Blank: HEADER, B }))[0][1]).toBe('2');
    expect(() => read(workbook({ A, B }))).toThrow('"A" and "B" could each be meant');
    expect(read(workbook({ A, B }), { sheet: 'b' })[0][1]).toBe('2');
    expect(() => read(workbook({ A }), { sheet: 'C' })).toThrow('no sheet "C", only "A"');
  });
});
