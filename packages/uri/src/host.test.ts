import { isIPv6 } from 'node:net';
import fc from 'fast-check';
import { Uri } from './index.ts';

const TYPES = ['IPV4', 'IPV6', 'IPVFUTURE', 'DNS', 'REGNAME'] as const;

describe('Uri.validateHost', () => {
  it.each([
    ['1.2.3.4', 'IPV4 REGNAME'],
    ['255.255.255.255', 'IPV4 REGNAME'],
    ['256.1.1.1', 'REGNAME'],
    ['01.2.3.4', 'REGNAME'],
    ['1.2.3.4.', 'REGNAME'],
    ['localhost', 'DNS REGNAME'],
    ['3Com.example.', 'DNS REGNAME'],
    ['bücher.example', 'DNS REGNAME'],
    [`${'a'.repeat(63)}.b`, 'DNS REGNAME'],
    [`${'a'.repeat(64)}.b`, 'REGNAME'],
    [`${'a.'.repeat(126)}a`, 'DNS REGNAME'],
    [`${'a.'.repeat(126)}ab`, 'REGNAME'],
    ['db_1', 'REGNAME'],
    ['-a.b', 'REGNAME'],
    ['a-.b', 'REGNAME'],
    ['a..b', 'REGNAME'],
    ['%41', 'REGNAME'],
    ['', 'REGNAME'],
    ['[::]', 'IPV6'],
    ['[1:2:3:4:5:6:7::]', 'IPV6'],
    ['[::ffff:1.2.3.4]', 'IPV6'],
    ['[fe80::1%25eth%300]', 'IPV6'],
    ['[V1f.a:b]', 'IPVFUTURE'],
    ['[v.a]', ''],
    ['[1.2.3.4]', ''],
    ['[1.2.3.4::]', ''],
    ['[::ffff:01.2.3.4]', ''],
    ['[fe80::1%eth0]', ''],
    ['[fe80::1%25]', ''],
    ['[fe80::1%25a%]', ''],
    ['::1', ''],
    ['a/b', ''],
    ['a\n', ''],
  ])('takes %j as %j', (host, types) => {
    const found = TYPES.filter((type) => Uri.validateHost(host, Uri[`HOST_${type}`]));
    expect(found.join(' ')).toBe(types);
    expect(Uri.validateHost(host)).toBe(types !== '');
  });

  it('agrees with Node on IPv6 addresses', () => {
    const group = fc.oneof(
      { arbitrary: fc.constantFrom('0', 'aB', 'ffff'), weight: 6 },
      fc.constantFrom('', '', '', '12345', '1.2.3.4', '1.2.3'),
    );
    fc.assert(
      fc.property(fc.array(group, { maxLength: 9 }), (groups) => {
        const address = groups.join(':');
        expect(Uri.validateHost(`[${address}]`)).toBe(isIPv6(address));
      }),
      { numRuns: 3000 },
    );
  });
});
