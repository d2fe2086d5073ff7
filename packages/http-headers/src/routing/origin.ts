import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { parseAuthority, type Authority } from './host.ts';

type Tuple = readonly [scheme?: string, authority?: Authority];

/** Where a request comes from. [RFC 6454 7](https://www.rfc-editor.org/rfc/rfc6454#section-7) */
export class Origin extends TypedHeader<Tuple> {
  static override readonly fieldName = 'Origin';
  /** @internal */
  static override readonly grammar: Grammar<Tuple> = {
    expected: 'null or scheme://host:port',
    empty: [],
    parse(text) {
      if (text === 'null') return [];
      const [, scheme, rest = ''] = /^([a-z][a-z\d+.-]*):\/\/(.*)$/is.exec(text) ?? [];
      const authority = parseAuthority(rest);
      return authority && [scheme?.toLowerCase(), authority];
    },
  };

  /** Takes `scheme://host:port` or `null`, as `URL`'s `origin` gives them. */
  constructor(origin?: string) {
    super();
    if (origin !== undefined) this.write(origin);
  }

  /** Whether the origin is withheld, as `null`. It then has no scheme, host or port. */
  isOpaque(): boolean {
    return this.value.length === 0;
  }

  /** The scheme in lower case. */
  getScheme(): string | undefined {
    return this.value[0];
  }

  /** The host in lower case. */
  getHost(): string | undefined {
    return this.value[1]?.[0];
  }

  /** The port, if one is written. */
  getPort(): number | undefined {
    return this.value[1]?.[1];
  }
}
