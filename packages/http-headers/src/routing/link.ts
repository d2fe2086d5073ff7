import type { UriInput } from '@mortise/uri';
import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import type { RepeatRule } from '../header.ts';
import { decodeStarred, encodeStarred } from '../syntax/ext-value.ts';
import { parseList } from '../syntax/list.ts';
import {
  checkParameters,
  formatPairs,
  parseDirective,
  type Parameter,
} from '../syntax/parameters.ts';
import { skipQuoted } from '../syntax/quoted-string.ts';
import { equalsIgnoreCase, indexOrEnd } from '../syntax/text.ts';
import { checkUri } from './uri-reference.ts';

/** One link. */
export interface LinkValue {
  /** The target as it was written, which may be relative. */
  uri: string;
  /** By lower-case name. One without a value is empty, and starred ones are decoded. */
  parameters: Record<string, string>;
}

function skipEnclosed(text: string, index: number): number {
  return text[index] === '<' ? indexOrEnd(text, '>', index) : skipQuoted(text, index);
}

/** Links to other resources. [RFC 8288 3](https://www.rfc-editor.org/rfc/rfc8288#section-3) */
export class Link extends TypedHeader<LinkValue[]> {
  static override readonly fieldName = 'Link';
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal */
  static override readonly grammar: Grammar<LinkValue[]> = {
    expected: 'a list of <uri>; name=value',
    empty: [],
    parse: (text) =>
      parseList(
        text,
        (member) => {
          const [, uri, rest = ''] = /^<([^>]*)>[ \t]*(;.*)?$/s.exec(member) ?? [];
          const directives = parseList(rest, parseDirective, ';');
          if (uri === undefined || !directives) return undefined;
          const pairs = directives.map(([name, value]): Parameter => [
            name,
            value === true ? '' : value,
          ]);
          return { uri, parameters: decodeStarred(pairs) };
        },
        ',',
        skipEnclosed,
      ),
  };

  constructor(links: readonly { uri: UriInput; parameters?: Record<string, string> }[] = []) {
    super();
    for (const { uri, parameters } of links) this.addLink(uri, parameters);
  }

  /** The links, in order. */
  getLinks(): LinkValue[] {
    return this.copy();
  }

  /** The first link that has this among its relation types, in any case. */
  find(rel: string): LinkValue | undefined {
    return this.getLinks().find(({ parameters }) =>
      parameters['rel']?.split(/[ \t]+/).some((type) => equalsIgnoreCase(type, rel)),
    );
  }

  /** Appends a link. The values of starred parameters, such as `title*`, are encoded. */
  addLink(uri: UriInput, parameters: Readonly<Record<string, string>> = {}): this {
    // RFC 8288 3 asks for quotes around `title`, and many readers know `rel` only with them.
    const written = formatPairs(
      checkParameters(this, parameters).map(encodeStarred),
      /^(?:rel|title)$/,
    );
    return this.append([`<${checkUri(this, uri)}>`, ...written].join('; '));
  }
}
