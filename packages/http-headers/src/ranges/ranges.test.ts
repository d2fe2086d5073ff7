import { AcceptRanges, ContentRange, Range } from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

describe('Range', () => {
  it.each([
    ['bytes=0-0', 10, '0-0'],
    ['Bytes=5-, -3,,2-99', 10, '5-9 7-9 2-9'],
    ['bytes=-99', 10, '0-9'],
    [`bytes=1-${'9'.repeat(400)}`, 10, '1-9'],
    ['bytes=10-, -0, 3-4', 10, '3-4'],
    ['bytes=0-, -1', 0, ''],
  ])('resolves %s against a size of %d', (value, size, expected) => {
    const ranges = Range.fromValue(value).resolve(size);
    expect(ranges.map(({ start, end }) => `${start}-${end}`).join(' ')).toBe(expected);
  });

  it('writes and gives each kind of range', () => {
    const specs = [{ start: 0, end: 0 }, { start: 5 }, { suffix: 2 }];
    const range = new Range(specs, 'Items');
    expect([range.getFieldValue(), range.getUnit()]).toEqual(['Items=0-0, 5-, -2', 'items']);
    expect(range.getRanges()).toEqual(specs);
    expectRefused(
      () => new Range({ start: 2, end: 1 }),
      () => new Range({ start: -1 }),
      () => range.resolve(NaN),
    );
  });

  it('finds a backward or empty range malformed', () => {
    expectMalformed(Range, [
      '',
      '0-1',
      'bytes=',
      'bytes=-',
      'bytes=2-1',
      'bytes=a-b',
      'bytes=1-2-3',
    ]);
  });
});

describe('ContentRange', () => {
  it.each([
    ['bytes 0-4/10', { start: 0, end: 4 }, 10],
    ['bytes 0-0/*', { start: 0, end: 0 }, undefined],
    ['bytes */0', undefined, 0],
  ])('reads and writes %s', (value, range, size) => {
    const header = ContentRange.fromValue(value);
    expect([header.getUnit(), header.getRange(), header.getSize()]).toEqual(['bytes', range, size]);
    expect(header.resolve(10)).toEqual(range ? [range] : []);
    expect(new ContentRange({ ...range, size }).getFieldValue()).toBe(value);
  });

  it('finds a range that its size cannot hold malformed', () => {
    expectMalformed(ContentRange, ['', 'bytes */*', 'bytes 0-10/10', 'bytes 2-1/5', 'bytes 0-1']);
    expectRefused(() => new ContentRange({ start: 1, size: 5 }));
  });
});

describe('AcceptRanges', () => {
  it('gives and sets a unit', () => {
    const header = AcceptRanges.fromValue('bytes, items');
    expect([header.getRangeUnit(), header.setRangeUnit('none').getValues()]).toEqual([
      'bytes',
      ['none'],
    ]);
  });
});
