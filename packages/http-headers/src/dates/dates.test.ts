import fc from 'fast-check';
import { AbstractDate, DateHeader, Expires, LastModified, RetryAfter } from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

const DATE = 'Sun, 06 Nov 1994 08:49:37 GMT';

beforeEach(() => jest.useFakeTimers({ now: new Date('2024-03-10T12:30:15.500Z') }));
afterEach(() => {
  jest.useRealTimers();
  AbstractDate.setDateFormat(AbstractDate.DATE_RFC1123);
});

describe('reading a date', () => {
  it.each([
    DATE,
    'Sunday, 06-Nov-94 08:49:37 GMT',
    'Sun Nov  6 08:49:37 1994',
    'Mon, 06 Nov 1994 08:49:37 GMT',
    'Sun, 06-Nov-1994 08:49:37 UTC',
    '6 november 1994 8:49:37',
    'Sun, 06 Nov 1994 08:49:37 +0000',
    'mar., 06 nov. 1994 08:49:37 GMT',
    'Sun Nov 06 1994 09:49:37 GMT+0100 (Central European Standard Time)',
    'Sun, 06 Nov 1994 03:19:37 -0530',
    `${DATE}; length=1024`,
  ])('reads %j as GMT, and prints it unchanged', (text) => {
    const header = DateHeader.fromValue(text);
    expect([header.date().toISOString(), header.getDate()]).toEqual([
      '1994-11-06T08:49:37.000Z',
      DATE,
    ]);
    expect(header.getFieldValue()).toBe(text);
  });

  it('takes a two-digit year as at most 50 years ahead, and a leap second as the one before', () => {
    const iso = (text: string) => DateHeader.fromValue(text).date().toISOString();
    expect(iso('01-Jan-74 00:00:00 GMT')).toMatch(/^2074/);
    expect(iso('01-Jan-75 00:00:00 GMT')).toMatch(/^1975/);
    expect(iso('31 Dec 2016 23:59:60 GMT')).toBe('2016-12-31T23:59:59.000Z');
  });

  it('finds an impossible, partial or ambiguous date malformed', () => {
    expectMalformed(DateHeader, [
      '',
      '0',
      '31 Feb 2021',
      'Wed, 31 Feb 2021 00:00:00 GMT',
      '00 Jan 2021 00:00:00 GMT',
      '01 Jan 2021 24:00:00 GMT',
      '01 Foo 2021 00:00:00 GMT',
      '01 Jan 2021 00:00:00 PST',
      'Mon, 01 Jan 0001 00:00:00 GMT',
      `${DATE}, ${DATE}`,
    ]);
  });

  it.each(['-1', '0', '', 'never'])('takes Expires: %s as in the past', (text) => {
    const expires = Expires.fromValue(text);
    expect([expires.compareTo('now'), expires.getFieldValue()]).toEqual([-1, text]);
  });

  it('compares to the second', () => {
    const header = LastModified.fromValue(DATE);
    const others = ['1994-11-06T08:49:36Z', new Date('1994-11-06T08:49:37.999Z'), 'now'];
    expect(others.map((other) => header.compareTo(other))).toEqual([1, 0, -1]);
  });
});

describe('setting a date', () => {
  it.each([
    ['now', '2024-03-10T12:30:15'],
    ['Today', '2024-03-10T00:00:00'],
    ['tomorrow', '2024-03-11T00:00:00'],
    ['yesterday +1 hour', '2024-03-09T01:00:00'],
    ['+2 days', '2024-03-12T12:30:15'],
    ['-1 week 30 minutes 5 secs', '2024-03-03T13:00:20'],
    ['+1 year -2 months', '2025-01-10T12:30:15'],
    ['3 hours ago', '2024-03-10T09:30:15'],
    ['2020-02-29', '2020-02-29T00:00:00'],
    ['2020-02-29 10:20', '2020-02-29T10:20:00'],
    ['2020-02-29T10:20:30.9+02:00', '2020-02-29T08:20:30'],
    [DATE, '1994-11-06T08:49:37'],
  ])('takes the time string %j', (text, iso) => {
    expect(Expires.fromTimeString(text).getFieldValue()).toBe(new Date(`${iso}Z`).toUTCString());
  });

  it('refuses what is no date, or has no four-digit year', () => {
    const dates = ['', 'soon', '+2 dogs', '2021-02-29', '+9000 years', new Date(NaN)];
    expectRefused(...dates.map((date) => () => new Expires(date)), () =>
      Expires.fromTimestamp(Date.now()),
    );
  });

  it('takes seconds, zero too, and the present by default', () => {
    expect(LastModified.fromTimestamp(0).toString()).toBe(
      'Last-Modified: Thu, 01 Jan 1970 00:00:00 GMT',
    );
    expect(new DateHeader().toString()).toBe('Date: Sun, 10 Mar 2024 12:30:15 GMT');
  });

  it.each([
    [AbstractDate.DATE_RFC1123, DATE],
    [AbstractDate.DATE_RFC1036, 'Sunday, 06-Nov-94 08:49:37 GMT'],
    [AbstractDate.DATE_ANSIC, 'Sun Nov  6 08:49:37 1994'],
  ] as const)('writes %s, in which any date reads back the same', (format, text) => {
    DateHeader.setDateFormat(format);
    expect(Expires.getDateFormat()).toBe(format);
    expect([new Expires(DATE).getFieldValue(), new Expires(DATE).getDate()]).toEqual([text, text]);
    expect(Expires.fromValue(DATE).getFieldValue()).toBe(DATE);
    fc.assert(
      fc.property(fc.integer({ min: -11_644_473_600, max: 253_402_300_799 }), (seconds) => {
        const written = DateHeader.fromTimestamp(seconds).getFieldValue();
        expect(+DateHeader.fromValue(written).date()).toBe(seconds * 1000);
      }),
    );
  });

  it('refuses an unknown format', () => {
    expectRefused(() => DateHeader.setDateFormat('ISO' as never));
  });
});

describe('the zone of a date', () => {
  it('is malformed where it is impossible, or only named', () => {
    const zones = ['+9900', '-0160', '(PST)', 'GMT (PST)'];
    expectMalformed(
      DateHeader,
      zones.map((zone) => `Sun, 06 Nov 1994 08:49:37 ${zone}`),
    );
  });
});

describe('RetryAfter', () => {
  it('gives both a delay and a date, whichever it holds', () => {
    const delay = RetryAfter.fromValue('120');
    expect([delay.getDeltaSeconds(), delay.getDate()]).toEqual([
      120,
      'Sun, 10 Mar 2024 12:32:15 GMT',
    ]);
    expect(new RetryAfter('+1 minute').getDeltaSeconds()).toBe(60);
    expect(RetryAfter.fromValue(DATE).getDeltaSeconds()).toBe(0);
    expect([new RetryAfter(0).getFieldValue(), delay.setDate(DATE).getFieldValue()]).toEqual([
      '0',
      DATE,
    ]);
    expectMalformed(RetryAfter, ['', '-1', '1.5']);
  });
});
