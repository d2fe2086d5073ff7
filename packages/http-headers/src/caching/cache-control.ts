import { DirectiveList } from '../base/directive-list.ts';

/** Directives for caches. [RFC 9111 5.2](https://www.rfc-editor.org/rfc/rfc9111#section-5.2) */
export class CacheControl extends DirectiveList {
  static override readonly fieldName = 'Cache-Control';

  /** `max-age` in seconds, if it is there and a number. */
  getMaxAge(): number | undefined {
    return this.getNumber('max-age');
  }
}

/** HTTP/1.0's `no-cache`. [RFC 9111 5.4](https://www.rfc-editor.org/rfc/rfc9111#section-5.4) */
export class Pragma extends DirectiveList {
  static override readonly fieldName = 'Pragma';
}
