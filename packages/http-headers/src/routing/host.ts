import { Uri } from '@mortise/uri';
import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import type { RepeatRule } from '../header.ts';
import { parseDigits } from '../syntax/integer.ts';

/** A lower-case host and its port. */
export type Authority = readonly [host: string, port?: number];

/** Reads `host` or `host:port`. A comma, which would make two joined lines look like one, is refused. */
export function parseAuthority(text: string): Authority | undefined {
  const [, host, digits] = /^(\[[^\]]+\]|[\w!$%&'()*+.;=~-]+)(?::(\d*))?$/.exec(text) ?? [];
  const port = parseDigits(digits);
  if (!host || (port ?? 0) > 65535) return undefined;
  return /[[%]/.test(host) && !Uri.validateHost(host) ? undefined : [host.toLowerCase(), port];
}

/** The host and port of a request's target. [RFC 9110 7.2](https://www.rfc-editor.org/rfc/rfc9110#section-7.2) */
export class Host extends TypedHeader<Authority> {
  static override readonly fieldName = 'Host';
  /** Several lines must agree. */
  static readonly repeats: RepeatRule = 'same';
  /** @internal */
  static override readonly grammar: Grammar<Authority> = {
    expected: 'host or host:port',
    empty: [''],
    parse: (text) => (text === '' ? [''] : parseAuthority(text)),
  };

  /** Takes `host` or `host:port`. An IPv6 address stands in brackets. */
  constructor(host?: string) {
    super();
    if (host !== undefined) this.write(host);
  }

  /** The host in lower case. An IPv6 address keeps its brackets. */
  getHost(): string {
    return this.value[0];
  }

  /** The port, if one is written. */
  getPort(): number | undefined {
    return this.value[1];
  }
}
