import { Uri } from './index.ts';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const sorted = (text: string) => [...text].sort().join('');
const passing = (test: (char: string) => boolean) => ASCII.filter(test).join('');

const UNRESERVED = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~';
const SUB_DELIMS = "!$&'()*+,;=";

describe('the constants of Uri', () => {
  it.each([
    ['CHAR_UNRESERVED', UNRESERVED],
    ['CHAR_GEN_DELIMS', ':/?#[]@'],
    ['CHAR_SUB_DELIMS', SUB_DELIMS],
    ['CHAR_RESERVED', `:/?#[]@${SUB_DELIMS}`],
    ['CHAR_QUERY_DELIMS', "!$'()*,"],
  ] as const)('%s is the body of a class, under any flag', (name, chars) => {
    for (const flag of ['', 'u', 'v']) {
      const pattern = new RegExp(`[${Uri[name]}]`, flag);
      expect(passing((char) => pattern.test(char))).toBe(sorted(chars));
    }
  });

  it('has host masks that are the unions their names say', () => {
    const bits: Record<string, number> = { IPV4: 1, IPV6: 2, IPVFUTURE: 4, DNS: 8, REGNAME: 16 };
    Object.assign(bits, { IPVANY: 7, ALL: 31 });
    const masks = Object.entries(Object.getPrototypeOf(Uri)).filter(([name]) =>
      /^HOST_/.test(name),
    );
    expect(masks).toHaveLength(12);
    for (const [name, mask] of masks) {
      const types = name.slice(5).split('_OR_');
      expect(mask).toBe(types.reduce((union, type) => union | bits[type]!, 0));
    }
  });
});

describe('the static helpers of Uri', () => {
  it.each([
    ['validateUserInfo', 'encodeUserInfo', ':'],
    ['validatePath', 'encodePath', ':@/'],
    ['validateQueryFragment', 'encodeQueryFragment', ':@/?'],
  ] as const)('%s passes just what %s leaves', (validate, encode, extra) => {
    const allowed = sorted(UNRESERVED + SUB_DELIMS + extra);
    expect(passing((char) => Uri[validate](char))).toBe(allowed);
    expect(passing((char) => Uri[encode](char) === char)).toBe(allowed);
    expect(Uri[encode]('%41 é%4')).toBe('%41%20%C3%A9%254');
    expect([Uri[validate](''), Uri[validate]('%41'), Uri[validate]('%4')]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('validates a scheme', () => {
    expect(['a', 'A+b-c.1'].filter((scheme) => !Uri.validateScheme(scheme))).toEqual([]);
    expect(['http\n', '', '1a', 'a_b', '\u212a'].filter((s) => Uri.validateScheme(s))).toEqual([]);
  });

  it('validates a port', () => {
    expect([1, 65535, '80', '', null, undefined].filter((p) => !Uri.validatePort(p))).toEqual([]);
    expect([0, -1, 65536, 1.5, NaN, '8o', ' 80'].filter((p) => Uri.validatePort(p))).toEqual([]);
  });

  it.each([
    ['HTTP://h:bad', 'HTTP'],
    [' a:', 'a'],
    ['/a:b', null],
    ['1:b', null],
    ['', null],
  ])('reads the scheme of %j as %j', (text, scheme) => {
    expect(Uri.parseScheme(text)).toBe(scheme);
  });
});
