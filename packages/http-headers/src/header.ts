/** One header field. */
export interface Header {
  /** The name, such as `Content-Type`. */
  getFieldName(): string;
  /** The value as it is sent. */
  getFieldValue(): string;
  /** `Name: value`, without a line end. */
  toString(): string;
}

/**
 * What `getOne` makes of several lines of one field: the `first`, the `last`, one `list` of them
 * all, or their value if it is the `same` in each.
 */
export type RepeatRule = 'first' | 'last' | 'list' | 'same';

/** A class that a `HeaderRegistry` can hold. */
export interface HeaderClass<H extends Header = Header> {
  new (...args: never[]): H;
  /** Reads a field value, and throws if it is malformed. */
  fromValue(value: string): H;
  /** How several lines are read. The default is `first`. */
  readonly repeats?: RepeatRule;
}
