import { fail } from '../errors.ts';
import { requireText } from '../limits.ts';
import { membersOf } from '../values.ts';
import { expand } from './expand.ts';
import { parseTemplate, type Expression } from './parse-template.ts';

/** A URI template of any level, up to 4. https://www.rfc-editor.org/rfc/rfc6570 */
export class UriTemplate {
  readonly #text: string;
  readonly #pieces: (string | Expression)[];

  /** Parses the template once. A bad one throws an `InvalidUriError` with the offset. */
  constructor(text: string) {
    this.#text = requireText('template', text);
    this.#pieces = parseTemplate(text);
  }

  /**
   * Fills it in from the own properties of an object, or from a `Map`. A variable is a single
   * value, or a list, an object or a `Map` of such; one that is `null` or missing is left out.
   * https://www.rfc-editor.org/rfc/rfc6570#section-3
   */
  expand(variables: object = {}): string {
    const values = new Map(
      membersOf(variables) ?? fail('template', 0, 'an object of variables', 'INVALID_VALUE'),
    );
    return this.#pieces
      .map((piece) => (typeof piece === 'string' ? piece : expand(piece, values)))
      .join('');
  }

  /** The template as it was given. */
  toString(): string {
    return this.#text;
  }
}
