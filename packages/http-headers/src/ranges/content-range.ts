import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { checkCount, parseDigits } from '../syntax/integer.ts';
import { checkToken, TOKEN } from '../syntax/token.ts';
import { resolveSpecs, type ResolvedRange } from './range-spec.ts';

type Part = readonly [unit: string, range?: ResolvedRange, size?: number];

/** The part that a message carries. [RFC 9110 14.4](https://www.rfc-editor.org/rfc/rfc9110#section-14.4) */
export class ContentRange extends TypedHeader<Part> {
  static override readonly fieldName = 'Content-Range';
  /** @internal */
  static override readonly grammar: Grammar<Part> = {
    expected: 'unit first-last/size',
    empty: [''],
    parse(text) {
      const [, unit = '', ...digits] = /^(\S+) +(?:(\d+)-(\d+)|\*)\/(?:(\d+)|\*)$/.exec(text) ?? [];
      const [start, end = 0, size] = digits.map(parseDigits);
      const isValid =
        start === undefined ? size !== undefined : start <= end && end < (size ?? Infinity);
      if (!isValid || !TOKEN.test(unit)) return undefined;
      return [unit.toLowerCase(), start === undefined ? undefined : { start, end }, size];
    },
  };

  /** Takes inclusive positions and the whole size. A 416 answer gives the size alone. */
  constructor(part?: { start?: number; end?: number; size?: number | undefined }, unit = 'bytes') {
    super();
    if (part === undefined) return;
    const { start, end, size } = part;
    const at = (position: unknown): string => checkCount(this, position, 'position');
    const range = (start ?? end) === undefined ? '*' : `${at(start)}-${at(end)}`;
    this.write(`${checkToken(this, unit, 'unit')} ${range}/${size === undefined ? '*' : at(size)}`);
  }

  /** The unit, in lower case. */
  getUnit(): string {
    return this.value[0];
  }

  /** The inclusive positions, or `undefined` where a range was unsatisfiable. */
  getRange(): ResolvedRange | undefined {
    return this.copy()[1];
  }

  /** The size of the whole, if the sender knew it. */
  getSize(): number | undefined {
    return this.value[2];
  }

  /** The range cut to fit content of this size, or none if it lies outside. */
  resolve(size: number): ResolvedRange[] {
    return resolveSpecs(this.value[1] ? [this.value[1]] : [], +checkCount(this, size, 'size'));
  }
}
