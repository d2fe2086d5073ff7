import { HttpMessageError, quote, type HttpMessageErrorCode } from '../errors.ts';
import { isNamed } from './fields.ts';
import { splitList } from './grammar.ts';
import type { Head } from './head.ts';

/** What a head says about its body and its connection. */
export interface Framing {
  /** The size of the body, or `undefined` where no header frames one. */
  size: number | 'chunked' | undefined;
  /** Where the header that gave the size starts. */
  sizeOffset: number | undefined;
  hosts: number;
  /** The lines of Connection, joined. */
  connection: string;
  hasUpgrade: boolean;
}

/** Finds where the body ends, and refuses whatever leaves that in doubt: RFC 9112 section 6. */
export function readFraming(head: Head): Framing {
  const { fields } = head;
  const framing: Framing = {
    size: undefined,
    sizeOffset: undefined,
    hosts: 0,
    connection: '',
    hasUpgrade: false,
  };
  let codings: string | undefined;
  let codingsIndex = 0;
  for (let index = 0; index < fields.length; index += 2) {
    const name = fields[index] as string;
    const value = fields[index + 1] as string;
    if (isNamed(name, 'host')) framing.hosts++;
    else if (isNamed(name, 'connection'))
      framing.connection += framing.connection ? `,${value}` : value;
    else if (isNamed(name, 'upgrade')) framing.hasUpgrade ||= value !== '';
    else if (isNamed(name, 'content-length')) {
      framing.size = readLength(head, index, framing.size);
      framing.sizeOffset = offsetOf(head, index);
    } else if (isNamed(name, 'transfer-encoding')) {
      codings = `${codings ?? ''},${value}`;
      codingsIndex = index;
    }
  }
  if (codings !== undefined) {
    checkCodings(head, codingsIndex, splitList(codings), framing.size !== undefined);
    framing.size = 'chunked';
  }
  return framing;
}

/** Refuses a repeated Host and, where one is required, a missing one: RFC 9112 section 3.2. */
export function checkHost(
  head: Head,
  { hosts }: Framing,
  isRequired: boolean,
  offset?: number,
): void {
  if (hosts > 1) {
    const last = head.fields.findLastIndex(
      (name, index) => index % 2 === 0 && isNamed(name, 'host'),
    );
    throw refuse('INVALID_HOST', `Expected one Host header, but found ${hosts}`, head, last);
  }
  if (hosts === 0 && isRequired && head.version === '1.1') {
    throw new HttpMessageError('INVALID_HOST', 'An HTTP/1.1 request needs a Host header', offset);
  }
}

/** Whether the connection carries no HTTP/1 request after this one: RFC 9112 section 9.3. */
export function endsConnection({ version }: Head, { connection, hasUpgrade }: Framing): boolean {
  if (connection === '' || connection === 'keep-alive')
    return version === '1.0' && connection === '';
  const options = splitList(connection);
  if (options.includes('close')) return true;
  // Upgrade means nothing in HTTP/1.0: RFC 9110 section 7.8.
  return version === '1.0'
    ? !options.includes('keep-alive')
    : hasUpgrade && options.includes('upgrade');
}

function readLength(head: Head, index: number, earlier: Framing['size']): number {
  const value = head.fields[index + 1] as string;
  if (!/^\d+$/.test(value)) {
    throw refuse('INVALID_CONTENT_LENGTH', 'Expected only digits in Content-Length', head, index);
  }
  const length = Number(value);
  if (earlier === undefined || earlier === length) return length;
  const problem = `Content-Length is given as both ${earlier} and ${length}`;
  throw refuse('INVALID_CONTENT_LENGTH', problem, head, index);
}

function checkCodings(head: Head, index: number, codings: string[], hasLength: boolean): void {
  const invalid = (problem: string): Error =>
    refuse('INVALID_TRANSFER_ENCODING', problem, head, index);
  if (hasLength) throw invalid('A message cannot have both Content-Length and Transfer-Encoding');
  if (head.version === '1.0') throw invalid('HTTP/1.0 has no Transfer-Encoding');
  if (codings.length === 0 || codings.indexOf('chunked') !== codings.length - 1) {
    throw invalid('Expected "chunked" in Transfer-Encoding, once and last');
  }
  if (codings.length > 1) {
    const problem = `The transfer coding ${quote(codings[0] as string)} is not supported`;
    throw refuse('UNSUPPORTED_TRANSFER_ENCODING', problem, head, index);
  }
}

function refuse(code: HttpMessageErrorCode, problem: string, head: Head, index: number): Error {
  return new HttpMessageError(code, problem, offsetOf(head, index));
}

function offsetOf(head: Head, index: number): number | undefined {
  return head.locate?.(index / 2);
}
