import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { fromBytes, toBytes } from '../syntax/bytes.ts';

/** The MD5 digest of the content. [RFC 1864](https://www.rfc-editor.org/rfc/rfc1864) */
export class ContentMD5 extends TypedHeader<string> {
  static override readonly fieldName = 'Content-MD5';
  /** @internal */
  static override readonly grammar: Grammar<string> = {
    expected: '16 bytes in base64',
    empty: '',
    parse: (text) => (/^[a-z\d+/]{22}(?:==)?$/i.test(text) ? text : undefined),
  };

  /** Takes the digest's bytes, or their base64. */
  constructor(digest?: Uint8Array | string) {
    super();
    if (digest === undefined) return;
    this.write(typeof digest === 'string' ? digest : btoa(fromBytes(digest)));
  }

  /** The digest's 16 bytes. */
  getDigest(): Uint8Array {
    return toBytes(atob(this.value));
  }
}
