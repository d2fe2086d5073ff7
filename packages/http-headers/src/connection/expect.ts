import { DirectiveList } from '../base/directive-list.ts';

/** What a client needs of the server. [RFC 9110 10.1.1](https://www.rfc-editor.org/rfc/rfc9110#section-10.1.1) */
export class Expect extends DirectiveList {
  static override readonly fieldName = 'Expect';

  /** Whether the client waits for `100 Continue` before it sends the content. */
  isContinue(): boolean {
    return this.hasDirective('100-continue');
  }
}
