import { ContentLength, ContentType, Headers, Host } from '../index.ts';
import { faultOf } from '../test-support/faults.ts';

describe('Headers.fromString', () => {
  it("reads the reference's block", () => {
    const text = 'Host: www.example.com\nContent-Type: text/html\nContent-Length: 1337';
    const types = [...Headers.fromString(text)].map((header) => header.constructor);
    expect(types).toEqual([Host, ContentType, ContentLength]);
  });

  it.each([
    'A: one two\r\nB:\r\n',
    '\ufeffA:one two \t\nB: ',
    '\r\n \nA: one two\r\nB:\r\n\r\n\t\n',
    'A: one\r\n two\r\nB:',
    'A:\n\tone  \n \n  two\nB:\n',
  ])('reads %j', (text) => {
    expect(Headers.fromString(text).toString()).toBe('A: one two\r\nB: \r\n');
  });

  it('reads no lines from blank text, and trims no obs-text', () => {
    expect(Headers.fromString('').count()).toBe(0);
    expect(Headers.fromString('A: \xa0b\xa0').getLine('a')).toBe('\xa0b\xa0');
  });

  it.each([
    ['A: 1\r\nsecret', 'INVALID_LINE', 2, 6],
    ['A: 1\n\nB: secret', 'INVALID_LINE', 3, 6],
    ['A : secret', 'INVALID_NAME', 1, 0],
    [' A: secret', 'INVALID_NAME', 1, 0],
    ['A: secret\rB: 2', 'INVALID_VALUE', 1, 0],
    ['A: 1\n secret\0', 'INVALID_VALUE', 2, 5],
  ])('refuses %j, and names the line without quoting it', (text, code, line, offset) => {
    const fault = faultOf(() => Headers.fromString(text));
    expect(fault).toMatchObject({
      code,
      offset,
      message: expect.stringContaining(`Line ${line}:`),
    });
    expect(fault.message).not.toContain('secret');
  });

  it.each([undefined, Buffer.from('A: 1')])('refuses what is no text', (text) => {
    expect(faultOf(() => Headers.fromString(text as never)).message).toContain('expected text');
  });

  it('holds 1,000 lines and 1 MiB, unless told otherwise', () => {
    const lines = 'A: 1\n'.repeat(1000);
    const long = 'A: '.padEnd(2 ** 20, 'x');
    expect([lines, long].map((text) => Headers.fromString(text).count())).toEqual([1000, 1]);
    expect(faultOf(() => Headers.fromString(`${lines}B: 1`))).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: 'The headers exceed maxLines (1000).',
    });
    expect(faultOf(() => Headers.fromString(`${long}x`)).message).toContain('maxBytes');
    expect(Headers.fromString(lines + long, { maxLines: 1001, maxBytes: 2e6 }).count()).toBe(1001);
  });
});
