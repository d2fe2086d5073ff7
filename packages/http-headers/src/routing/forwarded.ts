import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { refuse } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { parseList } from '../syntax/list.ts';
import {
  checkParameters,
  formatPairs,
  parseParameter,
  parseUnique,
  type Parameter,
} from '../syntax/parameters.ts';
import { toRecord } from '../syntax/text.ts';

/** What one proxy says of the request that it received. An IPv6 address stands in brackets. */
export interface ForwardedHop {
  for?: string;
  by?: string;
  host?: string;
  proto?: string;
  [extension: string]: string | undefined;
}

type Hops = readonly (readonly Parameter[])[];

/**
 * What proxies say of a request. Any client can write it: trust only the hops that your own proxies
 * appended. [RFC 7239](https://www.rfc-editor.org/rfc/rfc7239)
 */
export class Forwarded extends TypedHeader<Hops> {
  static override readonly fieldName = 'Forwarded';
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal */
  static override readonly grammar: Grammar<Hops> = {
    expected: 'a list of distinct name=value',
    empty: [],
    parse: (text) => parseList(text, (hop) => parseUnique(hop, parseParameter)),
  };

  constructor(hops: readonly ForwardedHop[] = []) {
    super();
    for (const hop of hops) this.addHop(hop);
  }

  /** The hops, from the client's end. */
  getHops(): ForwardedHop[] {
    return this.value.map(toRecord);
  }

  /** Appends a hop. */
  addHop(hop: ForwardedHop): this {
    const text = formatPairs(checkParameters(this, hop)).join(';');
    return this.append(text || refuse(this, 'name=value'));
  }
}
