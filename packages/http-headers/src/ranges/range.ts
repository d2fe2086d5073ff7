import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { checkCount, parseDigits } from '../syntax/integer.ts';
import { parseList } from '../syntax/list.ts';
import { splitPair, toList } from '../syntax/text.ts';
import { checkToken, TOKEN } from '../syntax/token.ts';
import { resolveSpecs, type RangeSpec, type ResolvedRange } from './range-spec.ts';

type Ranges = readonly [unit: string, specs: RangeSpec[]];

function parseSpec(text: string): RangeSpec | undefined {
  const [, start, end] = Array.from(/^(\d*)-(\d*)$/.exec(text) ?? [], parseDigits);
  if (start === undefined) return end === undefined ? undefined : { suffix: end };
  if (end === undefined) return { start };
  return start <= end ? { start, end } : undefined;
}

/** The parts that a client asks for. [RFC 9110 14.2](https://www.rfc-editor.org/rfc/rfc9110#section-14.2) */
export class Range extends TypedHeader<Ranges> {
  static override readonly fieldName = 'Range';
  /** @internal */
  static override readonly grammar: Grammar<Ranges> = {
    expected: 'unit=first-last',
    empty: ['', []],
    parse(text) {
      const [unit, rest = ''] = splitPair(text);
      const specs = parseList(rest, parseSpec);
      return TOKEN.test(unit) && specs?.length ? [unit.toLowerCase(), specs] : undefined;
    },
  };

  constructor(ranges?: RangeSpec | readonly RangeSpec[], unit = 'bytes') {
    super();
    if (ranges === undefined) return;
    const at = (position: unknown): string => checkCount(this, position, 'position');
    const specs = toList(ranges).map((spec) =>
      spec.suffix === undefined
        ? `${at(spec.start)}-${spec.end === undefined ? '' : at(spec.end)}`
        : `-${at(spec.suffix)}`,
    );
    this.write(`${checkToken(this, unit, 'unit')}=${specs.join(', ')}`);
  }

  /** The unit, in lower case. A server must ignore a Range whose unit it does not know. */
  getUnit(): string {
    return this.value[0];
  }

  /** The ranges as they were asked for. */
  getRanges(): RangeSpec[] {
    return this.copy()[1];
  }

  /**
   * The ranges that content of this size can satisfy, cut to fit it; none means 416. They keep
   * their order, and may overlap.
   */
  resolve(size: number): ResolvedRange[] {
    return resolveSpecs(this.value[1], +checkCount(this, size, 'size'));
  }
}
