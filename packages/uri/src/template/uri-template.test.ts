import { UriTemplate } from '../index.ts';
import { errorOf } from '../test-support/errors.ts';

const VARIABLES = {
  text: 'a/b c',
  empty: '',
  zero: 0,
  no: false,
  nothing: null,
  list: ['x', '', null, 'y/z'],
  pairs: { 'k 1': 'v/', k2: '', k3: undefined },
  map: new Map([['b', 1]]),
  none: [],
  hollow: { a: null },
  escaped: '%C3%A9%2F%zz',
  wide: '😀é!',
  date: new Date(0),
  'a.b%20c': 1,
  7: 'seven',
  nested: [['a']],
};

describe('UriTemplate', () => {
  it.each([
    ['{text,empty,zero,no}', 'a%2Fb%20c,,0,false'],
    ['{+text}{#text}', 'a/b%20c#a/b%20c'],
    ['{.zero,empty}{/zero,empty}', '.0./0/'],
    ['{;zero,empty}{?zero,empty}{&empty}', ';zero=0;empty?zero=0&empty=&empty='],
    ['{?nothing,missing,none,none*,hollow,hollow*,constructor,__proto__}', ''],
    ['{#nothing}{#empty}', '#'],
    ['{list};{+list*}', 'x,,y%2Fz;x,,y/z'],
    ['{/list*}{?list}', '/x//y%2Fz?list=x,,y%2Fz'],
    ['{;list*}{&list*}', ';list=x;list;list=y%2Fz&list=x&list=&list=y%2Fz'],
    ['{pairs}{/pairs*}', 'k%201,v%2F,k2,/k%201=v%2F/k2='],
    ['{;pairs*}{?pairs*,map*}', ';k%201=v%2F;k2?k%201=v%2F&k2=&b=1'],
    ['{escaped}', '%25C3%25A9%252F%25zz'],
    ['{+escaped}', '%C3%A9%2F%25zz'],
    ['{escaped:2};{+escaped:1};{+escaped:3}', '%25C;%C3%A9;%C3%A9%2F%25'],
    ['{wide:1}{?wide:9999}', '%F0%9F%98%80?wide=%F0%9F%98%80%C3%A9%21'],
    ['{date:10}', '1970-01-01'],
    ['{?a.b%20c,7}', '?a.b%20c=1&7=seven'],
    ["/café%20['x']", "/caf%C3%A9%20['x']"],
    ['', ''],
  ])('expands %j to %j', (text, expansion) => {
    expect(new UriTemplate(text).expand(VARIABLES)).toBe(expansion);
  });

  it.each([
    ['/a{b', 2],
    ['/a}', 2],
    ['/a b', 2],
    ['/100%', 4],
    ['{}', 1],
    ['{?}', 2],
    ['{a,}', 3],
    ['{=a}', 1],
    ['{a{b}}', 2],
    ['{a}{?b,c-d}', 8],
    ['{..a}', 2],
    ['{a..b}', 2],
    ['{a.}', 2],
    ['{a%2}', 2],
    ['{a:0}', 2],
    ['{a:10000}', 7],
    ['{a:1*}', 4],
    ['{a\n}', 2],
  ])('refuses %j at %i', (text, offset) => {
    const error = errorOf(() => new UriTemplate(text));
    expect(error).toMatchObject({ code: 'INVALID_TEMPLATE', part: 'template', offset });
  });

  it.each(['list:1', 'pairs:1', 'nested'])('refuses the value for {%s}, by name', (variable) => {
    const error = errorOf(() => new UriTemplate(`/{${variable}}`).expand(VARIABLES));
    expect(error).toMatchObject({ code: 'INVALID_VALUE', offset: 2 });
    expect(error.message).toContain(`"${variable.replace(':1', '')}"`);
  });

  it('can be used again, with a Map or with nothing, and prints as it was given', () => {
    const template = new UriTemplate('/é{/a}');
    expect(template.expand(new Map([['a', 1]]))).toBe('/%C3%A9/1');
    expect(template.expand()).toBe('/%C3%A9');
    expect(`${template}`).toBe('/é{/a}');
  });
});
