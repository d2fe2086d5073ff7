import { findUriError, isIri, isIriReference, isUri, isUriReference } from './index.ts';

const CHECKS = { isUri, isUriReference, isIri, isIriReference };
const ALL = 'isUri isUriReference isIri isIriReference';

describe('the strict checks', () => {
  it.each([
    ['s://u:p@h:1/a?q#f', ALL],
    ['about:', ALL],
    ['http://999.999.999.999:99999', ALL],
    ['http://[fe80::1%25eth0]/', ALL],
    ['', 'isUriReference isIriReference'],
    ['//', 'isUriReference isIriReference'],
    ['./a:b', 'isUriReference isIriReference'],
    ['s://ü@ü/ü?ü#ü', 'isIri isIriReference'],
    ['s:\u00a0\ud7ff\uf900\ufdcf\ufdf0\uffef\u{10000}\u{e1000}\u{efffd}', 'isIri isIriReference'],
    ['s:?\ue000\u{f0000}\u{10fffd}', 'isIri isIriReference'],
    ['été', 'isIriReference'],
    ['s:/\ue000', ''],
    ['s:#\ue000', ''],
    ['s:\u009f', ''],
    ['s:\ufdd0', ''],
    ['s:\ufffd', ''],
    ['s:?\u{ffffe}', ''],
    ['s:\u{1fffe}', ''],
    ['s:\u{e0001}', ''],
    ['s:\ud800', ''],
    ['s:a\u202eb', ''],
    ['é:a', ''],
    ['s://h:١', ''],
    ['s://[v1.é]', ''],
    ['s://h/\n', ''],
    [' s://h/', ''],
    ['s://a@b@h', ''],
    ['s:/[::1]', ''],
    [undefined, ''],
    [12, ''],
  ])('pass %j in: %s', (text, names) => {
    const passed = Object.entries(CHECKS).filter(([, check]) => check(text));
    expect(passed.map(([name]) => name).join(' ')).toBe(names);
  });

  it('judge the longest reference, and name the limit past it', () => {
    const longest = 's:/a'.padEnd(2 ** 24, '%41');
    expect(isUri(longest)).toBe(true);
    expect(findUriError(`${longest}a`)?.message).toContain('16 Mi characters');
  });
});

describe('findUriError', () => {
  it.each([
    ['a_b:c', 'scheme', 1],
    ['s://u u@h', 'userInfo', 5],
    ['//u@h|', 'host', 5],
    ['s://[::1', 'host', 4],
    ['s://fe80::1', 'host', 8],
    ['s://u@[::1]:8o', 'port', 13],
    ['/a b', 'path', 2],
    ['s://:/%4', 'path', 6],
    ['s://h?a[]', 'query', 7],
    ['s:?#a#', 'fragment', 5],
    ['/a b?c d', 'path', 2],
  ])('finds the first fault of %j in its %s, at %i', (text, part, offset) => {
    const message = expect.stringContaining(`${part} at offset ${offset}: expected`);
    expect(findUriError(text)).toEqual({ part, offset, message });
  });

  it('judges a reference, unless it is told to want a scheme or to allow an IRI', () => {
    expect(findUriError('/a')).toBeUndefined();
    expect(findUriError('/a', { absolute: true })).toMatchObject({ part: 'scheme', offset: 0 });
    expect(findUriError('/😀 ')?.offset).toBe(1);
    expect(findUriError('/😀 ', { iri: true })?.offset).toBe(3);
  });
});
