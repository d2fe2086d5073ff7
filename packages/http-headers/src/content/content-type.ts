import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check, checkObject } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { MEDIA_TYPE, rankMediaType } from '../syntax/media-type.ts';
import { formatPairs } from '../syntax/parameters.ts';
import { skipQuoted, unescape } from '../syntax/quoted-string.ts';
import { indexOrEnd, splitPair, toList, toRecord, trim } from '../syntax/text.ts';
import { checkToken, TOKEN } from '../syntax/token.ts';

type MediaType = readonly [essence: string, parameters?: ReadonlyMap<string, string>];

/** What browsers keep as the value of a parameter. */
const PARAMETER_VALUE = /^[\t -~\x80-\xff]*$/;

/**
 * The media type of the content, read as browsers read it: a bad parameter is passed over.
 * [RFC 9110 8.3](https://www.rfc-editor.org/rfc/rfc9110#section-8.3)
 */
export class ContentType extends TypedHeader<MediaType> {
  static override readonly fieldName = 'Content-Type';
  /** Of several lines the last stands, as in browsers. */
  static readonly repeats: RepeatRule = 'last';
  /** @internal */
  static override readonly grammar: Grammar<MediaType> = {
    expected: 'type/subtype',
    empty: [''],
    // https://mimesniff.spec.whatwg.org/#parsing-a-mime-type
    parse(text) {
      let end = indexOrEnd(text, ';');
      const essence = trim(text, 0, end);
      if (!MEDIA_TYPE.test(essence)) return undefined;
      let parameters: Map<string, string> | undefined;
      while (end < text.length) {
        const start = end + 1;
        end = indexOrEnd(text, ';', start);
        const piece = trim(text, start, end);
        const equals = piece.indexOf('=');
        if (equals < 0 || equals === piece.length - 1) continue;
        const name = piece.slice(0, equals);
        let value = piece.slice(equals + 1);
        if (value[0] === '"') {
          const open = text.indexOf('=', start) + 1;
          const close = skipQuoted(text, open);
          value = unescape(text.slice(open + 1, close));
          end = indexOrEnd(text, ';', close);
        }
        if (
          TOKEN.test(name) &&
          PARAMETER_VALUE.test(value) &&
          !parameters?.has(name.toLowerCase())
        ) {
          (parameters ??= new Map()).set(name.toLowerCase(), value);
        }
      }
      return [essence.toLowerCase(), parameters];
    },
  };

  constructor(mediaType?: string, parameters?: Readonly<Record<string, string>>) {
    super();
    if (mediaType !== undefined) this.setMediaType(mediaType);
    if (parameters !== undefined) this.setParameters(parameters);
  }

  /** `type/subtype`, in lower case. */
  getMediaType(): string {
    return this.value[0];
  }

  /** Sets `type/subtype`, and keeps the parameters. */
  setMediaType(mediaType: string): this {
    check(this, mediaType, MEDIA_TYPE, 'type/subtype');
    return this.#update(mediaType.toLowerCase(), this.value[1]);
  }

  /** The parameters, by lower-case name. */
  getParameters(): Record<string, string> {
    return toRecord(this.value[1] ?? []);
  }

  /** Sets these parameters, removes those given as `null`, and keeps the others. */
  setParameters(parameters: Readonly<Record<string, string | null>>): this {
    const merged = new Map(this.value[1]);
    for (const [given, value] of Object.entries(checkObject(this, parameters))) {
      const name = checkToken(this, given, 'parameter name').toLowerCase();
      if (value === null) merged.delete(name);
      else
        merged.set(
          name,
          check(this, value, PARAMETER_VALUE, `printable Latin-1 as the value of ${name}`),
        );
    }
    return this.#update(this.value[0], merged);
  }

  /** The `charset` parameter as it was written, or `null`. */
  getCharset(): string | null {
    return this.value[1]?.get('charset') ?? null;
  }

  /** Sets the `charset` parameter, or removes it with `null`. */
  setCharset(charset: string | null): this {
    return this.setParameters({ charset });
  }

  /**
   * The first pattern that covers the media type. Either half of a pattern may be `*`, and its
   * subtype may be a suffix such as `*+json`. Its parameters are ignored.
   */
  match<Pattern extends string>(patterns: Pattern | readonly Pattern[]): Pattern | undefined {
    return toList(patterns).find(
      (pattern) => rankMediaType(splitPair(pattern, ';')[0].toLowerCase(), this.value[0]) >= 0,
    );
  }

  #update(essence: string, parameters?: ReadonlyMap<string, string>): this {
    const text = [essence, ...formatPairs(parameters ?? [])].join('; ');
    return this.write(essence && text, [essence, parameters]);
  }
}
