import { TokenList } from '../base/token-list.ts';
import type { Grammar } from '../base/typed-header.ts';
import { parseList } from '../syntax/list.ts';
import { MEDIA_TYPE } from '../syntax/media-type.ts';
import { TOKEN } from '../syntax/token.ts';

/** Protocols to switch to. [RFC 9110 7.8](https://www.rfc-editor.org/rfc/rfc9110#section-7.8) */
export class Upgrade extends TokenList {
  static override readonly fieldName = 'Upgrade';
  /** @internal */
  static override readonly grammar: Grammar<readonly string[]> = {
    expected: 'a list of name/version',
    empty: [],
    // `name/version` has the shape of a media type.
    parse: (text) =>
      parseList(text, (member) =>
        TOKEN.test(member) || MEDIA_TYPE.test(member) ? member : undefined,
      ),
  };

  /** The protocols, the most wanted first. */
  getProtocols(): { name: string; version: string | undefined }[] {
    return this.value.map((protocol) => {
      const [name = '', version] = protocol.split('/');
      return { name, version };
    });
  }
}
