import { fail } from './errors.ts';
import { expectedIn, findFault, isIpFuture, isIpv4, isValidPart } from './grammar.ts';

// The bits of the `HOST_` masks of `Uri`.
const IPV4 = 1;
const IPV6 = 2;
const IPVFUTURE = 4;
const DNS = 8;
export const REGNAME = 16;

/** Punycode takes quadratic time, and no name that DNS can hold is nearly this long. */
const MAX_UNICODE_LENGTH = 1024;
const NON_ASCII = /[^\0-\x7f]/;

/** A host as it prints: in punycode where it has Unicode, or `null` where IDNA refuses it. */
export function toAsciiHost(host: string): string | null {
  if (!NON_ASCII.test(host)) return host;
  // `URL` would take a delimiter as the end of the host, and would drop a tab.
  if (host.length > MAX_UNICODE_LENGTH || findFault('host', maskUnicode(host)) >= 0) return null;
  try {
    return new URL(`http://${host}`).hostname;
  } catch {
    return null;
  }
}

function maskUnicode(host: string): string {
  return host.replace(/[^\0-\x9f]/g, '~');
}

/** Whether a host is of one of the types in a mask. */
export function isHostOfType(text: string, types: number): boolean {
  const host = toAsciiHost(text);
  if (!isValidPart('host', host)) return false;
  if (host[0] === '[') return (types & (isIpFuture(host) ? IPVFUTURE : IPV6)) !== 0;
  return (types & REGNAME || types & (isIpv4(host) ? IPV4 : isDnsName(host) ? DNS : 0)) !== 0;
}

/** RFC 1123, section 2.1. A name whose last label is a number would be taken for an address. */
function isDnsName(host: string): boolean {
  const name = host.replace(/\.$/, '');
  return (
    name.length <= 253 &&
    name.split('.').every((label) => /^(?!-)[a-z\d-]{0,62}[a-z\d]$/i.test(label)) &&
    !/(^|\.)\d+$/.test(name)
  );
}

/** Throws where a host, which starts at `offset`, is of none of the types in a mask. */
export function checkHost(host: string, types: number, offset: number): void {
  if (isHostOfType(host, types)) return;
  const index = findFault('host', maskUnicode(host));
  if (index >= 0) fail('host', offset + index, expectedIn('host'));
  if (NON_ASCII.test(host)) {
    fail('host', offset, `a name that IDNA allows, of at most ${MAX_UNICODE_LENGTH} characters`);
  }
  fail('host', offset, 'a type of host that this class allows');
}
