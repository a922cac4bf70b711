import { decodeText, sniffEncoding } from '../../src/formats/text.ts';

const TEXT = 'name: Café “€”\nid: 7\n';
const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const utf16be = (text: string) => utf16le(text).swap16();

test.each([
  ['UTF-8', Buffer.from(TEXT), undefined],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`), 'utf-8'],
  ['UTF-16LE', utf16le(TEXT), 'utf-16le'],
  ['UTF-16LE with a mark', utf16le(`\uFEFF${TEXT}`), 'utf-16le'],
  ['UTF-16BE', utf16be(TEXT), 'utf-16be'],
  ['UTF-16BE with a mark', utf16be(`\uFEFF${TEXT}`), 'utf-16be'],
  ['Windows-1252', Buffer.from('name: Caf\xe9 \x93\x80\x94\nid: 7\n', 'latin1'), undefined],
  ['CRLF', utf16le(TEXT.replaceAll('\n', '\r\n')), 'utf-16le'],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r')), undefined],
])('%s reads as the same text', (_, bytes, encoding) => {
  expect(sniffEncoding(bytes)).toBe(encoding);
  expect(decodeText(bytes)).toBe(TEXT);
  expect(decodeText(new Uint8Array(bytes))).toBe(TEXT);
});

test('UTF-16 is recognized when it starts with a character that has no zero byte', () => {
  expect(decodeText(utf16be('“quoted” title'))).toBe('“quoted” title');
});

test('a stray zero byte does not make a file UTF-16', () => {
  expect(sniffEncoding(Buffer.from('a\0 and then ordinary text'))).toBeUndefined();
});

test('one Windows-1252 byte in a UTF-8 file leaves the rest as it is', () => {
  const bytes = Buffer.concat([Buffer.from('Café Zürich '), Buffer.from([0x80])]);
  expect(decodeText(bytes)).toBe('Café Zürich €');
});

test('an empty file is empty text', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});
