import { TokenList } from '../base/token-list.ts';
import type { Grammar } from '../base/typed-header.ts';
import { refuse } from '../errors.ts';
import { parseList } from '../syntax/list.ts';
import { MEDIA_TYPE } from '../syntax/media-type.ts';
import { toList } from '../syntax/text.ts';
import { TOKEN } from '../syntax/token.ts';

/** `name`, or `name/version`, which has the shape of a media type. */
function parseProtocol(text: string): string | undefined {
  return typeof text === 'string' && (TOKEN.test(text) || MEDIA_TYPE.test(text)) ? text : undefined;
}

/** Protocols to switch to. [RFC 9110 7.8](https://www.rfc-editor.org/rfc/rfc9110#section-7.8) */
export class Upgrade extends TokenList {
  static override readonly fieldName = 'Upgrade';
  /** @internal */
  static override readonly grammar: Grammar<readonly string[]> = {
    expected: 'a list of name/version',
    empty: [],
    parse: (text) => parseList(text, parseProtocol),
  };

  /** The protocols, the most wanted first. */
  getProtocols(): { name: string; version: string | undefined }[] {
    return this.value.map((protocol) => {
      const [name = '', version] = protocol.split('/');
      return { name, version };
    });
  }

  /** @internal */
  protected override checkMembers(values: string | readonly string[]): string[] {
    return toList(values).map((value) => parseProtocol(value) ?? refuse(this, 'name/version'));
  }
}
