import fc from 'fast-check';
import { Accept, AcceptCharset, AcceptEncoding, AcceptLanguage, TE, Vary } from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

const [HTML, PLAIN, JSON_TYPE] = ['text/html', 'text/plain', 'application/json'];

describe('Accept', () => {
  it.each([
    ['*/*, text/html;q=0', [HTML], undefined],
    ['text/*, text/html;q=0.1', [HTML, PLAIN], PLAIN],
    ['*/*', [PLAIN, HTML], PLAIN],
    ['*/*, text/html', [PLAIN, HTML], HTML],
    ['text/html, text/plain', [PLAIN, HTML], PLAIN],
    ['TEXT/Html ; Q=0.5, text/plain;q=0.45', [PLAIN, 'Text/HTML'], 'Text/HTML'],
    ['text/html;level=1', [HTML], undefined],
    ['text/html;charset=UTF-8', ['text/html; charset="utf-8"'], 'text/html; charset="utf-8"'],
    ['application/*+json', [JSON_TYPE, 'application/ld+json'], 'application/ld+json'],
    ['text/html, *; q=.2', [JSON_TYPE], JSON_TYPE],
    ['text/*', ['texts/html'], undefined],
    ['', [HTML], undefined],
    ['*/*', [], undefined],
  ])('negotiates %j with %j', (value, offers, best) => {
    expect(Accept.fromValue(value).negotiate(offers)).toBe(best);
  });

  it('weighs an offer by its most specific range, as in RFC 9110 12.5.1', () => {
    const accept = Accept.fromValue(
      'text/*;q=0.3, text/plain;q=0.7, text/plain;format=flowed, text/plain;format=fixed;q=0.4, */*;q=0.5',
    );
    const offers = [
      'text/plain;format=flowed',
      PLAIN,
      HTML,
      'image/jpeg',
      'text/plain;format=fixed',
    ];
    expect(offers.map((offer) => accept.match(offer)?.priority)).toEqual([1, 0.7, 0.3, 0.5, 0.4]);
    expect(accept.match('text/html, image/png')).toEqual({
      value: '*/*',
      priority: 0.5,
      parameters: {},
    });
  });

  it('splits outside quotes only, and sorts by weight and then specificity', () => {
    expect(Accept.fromValue('e/f;q=0.1,*/*,, c/d, a/b;x="1,2"').getPrioritized()).toEqual([
      { value: 'a/b', priority: 1, parameters: { x: '1,2' } },
      { value: 'c/d', priority: 1, parameters: {} },
      { value: '*/*', priority: 1, parameters: {} },
      { value: 'e/f', priority: 0.1, parameters: {} },
    ]);
  });

  it('reads plain ranges as the full grammar does', () => {
    const member = fc
      .tuple(
        fc.constantFrom('a/b', '*/*', 'text/*'),
        fc.constantFrom('', ';q=0.0', ';q=0.7', ';q=0.25'),
      )
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(fc.array(member), (members) => {
        const spaced = members.map((text) => text.replace(/;|$/, ' ; ')).join(' , ');
        expect(Accept.fromValue(members.join(',')).getPrioritized()).toEqual(
          Accept.fromValue(spaced).getPrioritized(),
        );
      }),
    );
  });

  it('finds a bad range or weight malformed', () => {
    expectMalformed(Accept, [
      'html',
      'a/b;q=2',
      'a/b;q=-1',
      'a/b;q=',
      'a/b;q=.',
      'a/b,c',
      'a/b;x="1',
    ]);
  });

  it('adds ranges, with weights of three decimals', () => {
    const add = (priority: number) => new Accept().addMediaType('a/b', priority).getFieldValue();
    expect([1, 0, 0.1 + 0.2, 1e-9].map(add)).toEqual([
      'a/b',
      'a/b;q=0',
      'a/b;q=0.3',
      'a/b;q=0.001',
    ]);
    expect(new Accept().addMediaType('application/vnd.api+json', 0.025).getFieldValue()).toBe(
      'application/vnd.api+json;q=0.025',
    );
    const accept = new Accept({ 'a/b': 1, 'c/*': 0.5 }).addMediaType('A/B', 0);
    expect(accept.getFieldValue()).toBe('A/B;q=0, c/*;q=0.5');
    expect([accept.hasMediaType('a/b'), accept.hasMediaType('c/d')]).toEqual([false, true]);
  });

  it('refuses a bad range, weight or offer', () => {
    expectRefused(
      () => new Accept('a/b;q=0'),
      () => new Accept('a/b,c/d'),
      () => new Accept().addMediaType('a/b', 1.5),
      () => new Accept().addMediaType('a/b', NaN),
      () => new Accept().addMediaType('a/b', 1, { Q: '0' }),
      () => new Accept('*/*').negotiate(['json']),
    );
  });

  it("has the reference's methods for lines and parts", () => {
    const accept = new Accept(['a/b']);
    const parts = accept.getFieldValuePartsFromHeaderLine('Accept: c/d;q=0.5;x=1, e/f');
    expect(accept.getFieldValue(parts)).toBe('c/d;x=1;q=0.5, e/f');
    expect(accept.parseHeaderLine('accept: g/h').toString()).toBe('Accept: a/b, g/h');
  });
});

describe('AcceptLanguage', () => {
  it.each([
    ['en', ['fr', 'en-GB'], 'en-GB'],
    ['en', ['eng'], undefined],
    ['en-US, fr;q=0.8', ['fr', 'en'], 'en'],
    ['en-US', ['en', 'EN-us'], 'EN-us'],
    ['en-US', ['en-GB'], undefined],
    ['zh-Hant-TW', ['zh', 'zh-Hant'], 'zh-Hant'],
    ['en-US, fr;q=0.8, en;q=0.5', ['en', 'fr'], 'fr'],
    ['en, en-GB;q=0', ['en-GB-oxendict'], undefined],
    ['en-US;q=0, *', ['en-US', 'en'], 'en'],
  ])('negotiates %j with %j', (value, offers, best) => {
    expect(AcceptLanguage.fromValue(value).negotiate(offers)).toBe(best);
  });

  it('adds and finds languages', () => {
    const header = new AcceptLanguage('de-CH').addLanguage('en', 0.5);
    expect(header.getFieldValue()).toBe('de-CH, en;q=0.5');
    expect([header.hasLanguage('en-GB'), header.hasLanguage('fr')]).toEqual([true, false]);
  });
});

describe('AcceptEncoding', () => {
  it.each([
    ['gzip', ['identity'], 'identity'],
    ['gzip;q=0.001', ['identity', 'gzip'], 'gzip'],
    ['', ['gzip', 'identity'], 'identity'],
    ['*;q=0', ['identity'], undefined],
    ['identity;q=0', ['identity'], undefined],
    ['*;q=0, identity', ['br', 'identity'], 'identity'],
    ['x-gzip', ['gzip'], 'gzip'],
  ])('negotiates %j with %j', (value, offers, best) => {
    expect(AcceptEncoding.fromValue(value).negotiate(offers)).toBe(best);
  });

  it('adds and finds codings', () => {
    const header = new AcceptEncoding().addEncoding('br', 0.9);
    expect([header.hasEncoding('BR'), header.hasEncoding('gzip')]).toEqual([true, false]);
  });
});

describe('AcceptCharset', () => {
  it('adds and finds charsets', () => {
    const header = new AcceptCharset('*').addCharset('utf-7', 0);
    expect([header.hasCharset('utf-8'), header.hasCharset('UTF-7')]).toEqual([true, false]);
  });
});

describe('TE', () => {
  it('implies chunked, and not trailers', () => {
    expect(TE.fromValue('gzip;q=0').negotiate(['gzip', 'chunked'])).toBe('chunked');
    expect(['', 'Trailers'].map((value) => TE.fromValue(value).acceptsTrailers())).toEqual([
      false,
      true,
    ]);
  });
});

describe('Vary', () => {
  it('adds a field once, and is left as written where nothing changes', () => {
    const vary = Vary.fromValue('Accept,Cookie').add('accept').remove('Origin');
    expect(vary.getFieldValue()).toBe('Accept,Cookie');
    expect(vary.add(['Origin', 'origin']).remove('COOKIE').getFieldValue()).toBe('Accept, Origin');
    expectRefused(
      () => vary.add('a, b'),
      () => vary.add(''),
    );
  });

  it('varies on everything with a wildcard', () => {
    expect(['*', 'A', 'b'].map((value) => new Vary(value).variesOn('a'))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('a lone offer', () => {
  it('is one offer, and not its characters', () => {
    expect(AcceptLanguage.fromValue('*').negotiate('en')).toBe('en');
    expect(Accept.fromValue('text/*').negotiate(HTML)).toBe(HTML);
  });
});
