import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { refuse } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { append, parseEach, split } from '../syntax/list.ts';
import {
  checkParameters,
  formatParameter,
  parseUniqueParameters,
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

const GRAMMAR: Grammar<Hops> = {
  expected: 'a list of hops, each of name=value pairs that do not repeat',
  empty: [],
  parse: (text) => parseEach(split(text), (hop) => parseUniqueParameters(split(hop, ';'))),
};

/**
 * What proxies say of a request. Any client can write it: trust only the hops that your own proxies
 * appended. [RFC 7239](https://www.rfc-editor.org/rfc/rfc7239)
 */
export class Forwarded extends TypedHeader<Hops> {
  static override readonly fieldName = 'Forwarded';
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';

  constructor(hops: readonly ForwardedHop[] = []) {
    super(GRAMMAR);
    for (const hop of hops) this.addHop(hop);
  }

  /** The hops, from the client's end. */
  getHops(): ForwardedHop[] {
    return this.value.map(toRecord);
  }

  /** Appends a hop. */
  addHop(hop: ForwardedHop): this {
    const text = checkParameters(this, hop).map(formatParameter).join(';');
    return this.write(
      append(this.getFieldValue(), text || refuse(this, 'a parameter in each hop')),
    );
  }
}
