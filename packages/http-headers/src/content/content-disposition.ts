import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { checkObject } from '../errors.ts';
import { decodeStarred, encodeStarred } from '../syntax/ext-value.ts';
import {
  checkParameter,
  formatPairs,
  parseParameter,
  parseUnique,
  type Parameter,
} from '../syntax/parameters.ts';
import { checkText } from '../syntax/quoted-string.ts';
import { splitPair } from '../syntax/text.ts';
import { checkToken, TOKEN } from '../syntax/token.ts';

type Disposition = readonly [type: string, parameters: readonly Parameter[]];

/** Whether content is shown or saved, and as what. [RFC 6266](https://www.rfc-editor.org/rfc/rfc6266) */
export class ContentDisposition extends TypedHeader<Disposition> {
  static override readonly fieldName = 'Content-Disposition';
  /** @internal */
  static override readonly grammar: Grammar<Disposition> = {
    expected: 'a type and distinct name=value',
    empty: ['', []],
    parse(text) {
      const [type, rest = ''] = splitPair(text, ';');
      const parameters = parseUnique(rest, parseParameter);
      return parameters && TOKEN.test(type) ? [type.toLowerCase(), parameters] : undefined;
    },
  };

  constructor(type?: string, filename?: string) {
    super();
    if (type !== undefined) this.setType(type);
    if (filename !== undefined) this.setFilename(filename);
  }

  /** `inline`, `attachment`, `form-data` or another type, in lower case. */
  getType(): string {
    return this.value[0];
  }

  /** Sets the type, and keeps the parameters. */
  setType(type: string): this {
    return this.#update(checkToken(this, type, 'type').toLowerCase(), this.value[1]);
  }

  /** The file name, from `filename*` where that can be decoded. It may hold a path: do not trust it. */
  getFilename(): string | undefined {
    const parameters = this.getParameters();
    return parameters['filename*'] ?? parameters['filename'];
  }

  /**
   * Sets the file name, or removes it with `null`. One that not every client would read rightly is
   * written as `filename*`, after an ASCII fallback. A header without a type becomes `attachment`.
   */
  setFilename(filename: string | null): this {
    if (filename === null) return this.setParameters({ filename, 'filename*': null });
    // RFC 6266 appendix D: some clients decode percent escapes in the plain parameter.
    const fallback = checkText(this, filename, 'file name').replace(
      /[^ -~]|%(?=[\dA-Fa-f]{2})/gu,
      '_',
    );
    this.setParameters({
      filename: fallback,
      'filename*': fallback === filename ? null : filename,
    });
    return this.setType(this.value[0] || 'attachment');
  }

  /** The parameters, by lower-case name. The values of starred ones are decoded. */
  getParameters(): Record<string, string> {
    return decodeStarred(this.value[1]);
  }

  /** Sets these parameters, encoding starred ones; removes those given as `null`; keeps the others. */
  setParameters(parameters: Readonly<Record<string, string | null>>): this {
    const merged = new Map(this.value[1]);
    for (const [name, value] of Object.entries(checkObject(this, parameters))) {
      if (value === null) merged.delete(name.toLowerCase());
      else merged.set(...encodeStarred(checkParameter(this, name, value)));
    }
    return this.#update(this.value[0], [...merged]);
  }

  #update(type: string, parameters: readonly Parameter[]): this {
    // Many readers of these two names know only the quoted form.
    const written = formatPairs(parameters, /^(?:file)?name$/);
    return this.write(type && [type, ...written].join('; '), [type, parameters]);
  }
}
