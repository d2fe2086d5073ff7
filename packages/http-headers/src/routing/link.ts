import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import type { RepeatRule } from '../header.ts';
import { decodeStarred, encodeStarred } from '../syntax/ext-value.ts';
import { append, parseEach, split } from '../syntax/list.ts';
import {
  checkParameters,
  formatParameter,
  parseDirective,
  type Parameter,
} from '../syntax/parameters.ts';
import { quote, skipQuoted } from '../syntax/quoted-string.ts';
import { equalsIgnoreCase, toRecord } from '../syntax/text.ts';
import { checkUri, type UriInit } from './uri-reference.ts';

/** One link. */
export interface LinkValue {
  /** The target as it was written, which may be relative. */
  uri: string;
  /** By lower-case name. One without a value is empty, and starred ones are decoded. */
  parameters: Record<string, string>;
}

type Links = readonly (readonly [uri: string, parameters: readonly Parameter[]])[];

const GRAMMAR: Grammar<Links> = {
  expected: 'a list of <uri>, each with its parameters',
  empty: [],
  parse: (text) => parseEach(split(text, ',', skipEnclosed), parseLink),
};

function skipEnclosed(text: string, index: number): number {
  if (text[index] !== '<') return skipQuoted(text, index);
  const end = text.indexOf('>', index);
  return end < 0 ? text.length : end;
}

function parseLink(member: string): Links[number] | undefined {
  const [target = '', ...pieces] = split(member, ';', skipEnclosed);
  const uri = /^<([^>]*)>$/.exec(target)?.[1];
  const directives = parseEach(pieces, parseDirective);
  if (uri === undefined || !directives) return undefined;
  return [uri, directives.map(([name, value]) => [name, value === true ? '' : value])];
}

/** RFC 8288 3 asks for quotes around `title`, and many readers know `rel` only with them. */
function formatLinkParameter([name, value]: Parameter): string {
  if (name === 'rel' || name === 'title') return `${name}=${quote(value)}`;
  return value === '' ? name : formatParameter([name, value]);
}

/** Links to other resources. [RFC 8288 3](https://www.rfc-editor.org/rfc/rfc8288#section-3) */
export class Link extends TypedHeader<Links> {
  static override readonly fieldName = 'Link';
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';

  constructor(links: readonly { uri: UriInit; parameters?: Record<string, string> }[] = []) {
    super(GRAMMAR);
    for (const { uri, parameters } of links) this.addLink(uri, parameters);
  }

  /** The links, in order. */
  getLinks(): LinkValue[] {
    return this.value.map(([uri, pairs]) => ({ uri, parameters: toRecord(decodeStarred(pairs)) }));
  }

  /** The first link that has this among its relation types, in any case. */
  find(rel: string): LinkValue | undefined {
    return this.getLinks().find(({ parameters }) =>
      parameters['rel']?.split(/[ \t]+/).some((type) => equalsIgnoreCase(type, rel)),
    );
  }

  /** Appends a link. The values of starred parameters, such as `title*`, are encoded. */
  addLink(uri: UriInit, parameters: Readonly<Record<string, string>> = {}): this {
    const written = checkParameters(this, parameters).map(encodeStarred).map(formatLinkParameter);
    const link = [`<${checkUri(this, uri)}>`, ...written].join('; ');
    return this.write(append(this.getFieldValue(), link));
  }
}
