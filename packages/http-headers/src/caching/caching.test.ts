import { Age, CacheControl, Pragma, Warning } from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

describe('CacheControl', () => {
  it('reads directives without case, zero too, and the first of a name', () => {
    const header = CacheControl.fromValue('Public,, Max-Age="0", max-age=9, s-maxage=x');
    const values = ['PUBLIC', 'max-age', 'private'].map((name) => header.getDirective(name));
    expect(values).toEqual([true, '0', null]);
    expect([header.getMaxAge(), header.getNumber('s-maxage')]).toEqual([0, undefined]);
    expect([header.hasDirective('public'), header.hasDirective('constructor')]).toEqual([
      true,
      false,
    ]);
    expectMalformed(CacheControl, ['a b', '=1', 'a="1']);
  });

  it('adds, replaces and removes directives', () => {
    const header = new CacheControl({ 'max-age': 60, public: true, 'no-store': false });
    header
      .addDirective('Max-Age', 0)
      .addDirective('no-cache', 'Set-Cookie')
      .addDirective('x', 'a,b');
    expect(header.getFieldValue()).toBe('max-age=0, public, no-cache="Set-Cookie", x="a,b"');
    header.removeDirective('X').removeDirective('no-cache').addDirective('public', false);
    expect([header.isEmpty(), header.removeDirective('max-age').isEmpty()]).toEqual([false, true]);
    expectRefused(
      () => header.addDirective('a, b'),
      () => header.addDirective('max-age', -1),
    );
  });
});

describe('Pragma', () => {
  it('reads no-cache in any case', () => {
    expect(Pragma.fromValue('No-cache').hasDirective('no-cache')).toBe(true);
  });
});

describe('Age', () => {
  it('holds whole seconds, and takes an overflow as very old', () => {
    expect(new Age(5).setDeltaSeconds(0).toString()).toBe('Age: 0');
    expect(Age.fromValue('9'.repeat(400)).getDeltaSeconds()).toBe(Number.MAX_SAFE_INTEGER);
    expectMalformed(Age, ['-5', '', '1.5']);
  });
});

describe('Warning', () => {
  it('reads and writes warnings, with and without a date', () => {
    const value = '110 - "a, b", 299 h:80 "c" "Thu, 01 Jan 1970 00:00:00 GMT"';
    const warnings = [
      { code: 110, agent: '-', text: 'a, b' },
      { code: 299, agent: 'h:80', text: 'c', date: new Date(0) },
    ];
    expect(Warning.fromValue(value).getWarnings()).toEqual(warnings);
    expect(new Warning(warnings).getFieldValue()).toBe(value);
    expectMalformed(Warning, ['11 - "a"', '110 - a', '110 "a"', '110 - "a" "junk"']);
  });
});
