import { TokenList } from '../base/token-list.ts';
import { MEDIA_TYPE } from '../syntax/media-type.ts';

/** Protocols to switch to. [RFC 9110 7.8](https://www.rfc-editor.org/rfc/rfc9110#section-7.8) */
export class Upgrade extends TokenList {
  static override readonly fieldName = 'Upgrade';

  /** The protocols, the most wanted first. */
  getProtocols(): { name: string; version: string | undefined }[] {
    return this.value.map((protocol) => {
      const [name = '', version] = protocol.split('/');
      return { name, version };
    });
  }

  /** @internal `name/version` has the shape of a media type. */
  protected override parseMember(text: string): string | undefined {
    return MEDIA_TYPE.test(text) ? text : super.parseMember(text);
  }
}
