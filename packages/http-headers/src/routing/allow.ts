import { TokenList } from '../base/token-list.ts';

/**
 * The methods that a resource supports. Those that the program adds are written in upper case.
 * [RFC 9110 10.2.1](https://www.rfc-editor.org/rfc/rfc9110#section-10.2.1)
 */
export class Allow extends TokenList {
  static override readonly fieldName = 'Allow';

  /** The nine standard methods, allowed or not, and any other that is allowed. */
  getAllMethods(): string[] {
    const standard = 'OPTIONS GET HEAD POST PUT DELETE TRACE CONNECT PATCH'.split(' ');
    return [...new Set([...standard, ...this.value])];
  }

  /** The methods that are allowed, in order. */
  getAllowedMethods(): string[] {
    return this.getValues();
  }

  /** Whether the method is allowed. */
  isAllowedMethod(method: string): boolean {
    return this.has(method);
  }

  /** Allows one method or several. */
  allowMethods(methods: string | readonly string[]): this {
    return this.add(methods);
  }

  /** Takes one method or several off the list. */
  disallowMethods(methods: string | readonly string[]): this {
    return this.remove(methods);
  }

  /** The same as `disallowMethods`. */
  denyMethods(methods: string | readonly string[]): this {
    return this.remove(methods);
  }

  /** @internal */
  protected override checkMembers(methods: string | readonly string[]): string[] {
    return super.checkMembers(methods).map((method) => method.toUpperCase());
  }
}
