import type { Fields } from './fields.ts';

/** The versions that a message can have. */
export type HttpVersion = '1.0' | '1.1' | '2';

/** What the heads of a request and of a response have in common, once read. */
export interface Head {
  version: HttpVersion;
  fields: Fields;
  /** Where the line of the first, second… field starts, counted from 0, where that is known. */
  locate?: (field: number) => number | undefined;
}

/** The parts of a request line. */
export interface RequestLine {
  method: string;
  target: string;
  version: HttpVersion;
}

/** The parts of a status line. */
export interface StatusLine {
  version: HttpVersion;
  status: number;
  reason: string | undefined;
}

export type RequestHead = Head & RequestLine;
export type ResponseHead = Head & StatusLine;
