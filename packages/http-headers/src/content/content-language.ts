import { TokenList } from '../base/token-list.ts';

/** The languages of the content. [RFC 9110 8.5](https://www.rfc-editor.org/rfc/rfc9110#section-8.5) */
export class ContentLanguage extends TokenList {
  static override readonly fieldName = 'Content-Language';
}
