import { decodeExactly, encodeLatin1 } from '../bytes/text.ts';
import { describeCharacter, HttpMessageError, quote } from '../errors.ts';
import { checkTarget } from '../target.ts';
import { NOT_FIELD_TEXT, NOT_TOKEN } from './grammar.ts';
import type { HttpVersion, RequestLine, StatusLine } from './head.ts';

const STANDARD_METHOD = /^(?:options|get|head|post|put|delete|trace|connect|patch)$/i;

/** A part of a line, and where it starts in the input. */
interface Word {
  text: string;
  offset: number;
}

/** Reads a request line strictly: RFC 9112 section 3. */
export function parseRequestLine(line: string, offset: number): RequestLine {
  const [method, target, version, ...extra] = splitWords(line, /(?<=^| )[^ ]*/g, offset);
  checkMethod(method as Word);
  if (!target?.text || !version?.text || extra.length > 0) {
    const misplaced = [target, version].find((word) => word?.text === '') ?? (extra[0] && version);
    throw invalidRequestLine(misplaced ? misplaced.offset - 1 : offset + line.length);
  }
  checkTargetText(target, /[^!-~]/);
  const { text } = method as Word;
  checkTarget(text, target.text, target.offset);
  return { method: text, target: target.text, version: parseVersion(version) };
}

/** Reads a request line as people type it. `isText` says that the line is not bytes. */
export function parseSavedRequestLine(line: string, offset: number, isText: boolean): RequestLine {
  const [method, target, version, extra] = splitWords(line, /[^ \t]+/g, offset);
  checkMethod(method as Word);
  if (!target) throw invalidRequestLine(offset + line.length);
  if (version && (extra || !/^http/i.test(version.text)))
    throw invalidRequestLine(version.offset - 1);
  checkTargetText(target, NOT_FIELD_TEXT);
  const targetText = isText ? target.text : decodeExactly(encodeLatin1(target.text), 'utf-8');
  if (targetText === undefined) {
    const problem = 'The target is neither ASCII nor UTF-8: save it as UTF-8, or percent-encode it';
    throw new HttpMessageError('INVALID_TEXT', problem, target.offset);
  }
  const typed = (method as Word).text;
  const name = STANDARD_METHOD.test(typed) ? typed.toUpperCase() : typed;
  checkTarget(name, targetText, target.offset);
  return {
    method: name,
    target: targetText,
    version: version ? parseSavedVersion(version) : '1.1',
  };
}

/** Reads a status line as people save it: RFC 9112 section 4. */
export function parseSavedStatusLine(line: string, offset: number): StatusLine {
  const match = /^[ \t]*(http\/\S*)[ \t]+([1-9]\d\d)(?:[ \t]+([^]*))?$/i.exec(line);
  if (!match || NOT_FIELD_TEXT.test(line)) {
    const problem = 'Expected a status line such as "HTTP/1.1 200 OK"';
    throw new HttpMessageError('INVALID_START_LINE', problem, offset);
  }
  const [, text = '', status, reason] = match;
  return { version: parseSavedVersion({ text, offset }), status: Number(status), reason };
}

/** No line has more than three words, so a fourth is the last that matters. */
function splitWords(line: string, word: RegExp, offset: number): Word[] {
  const words: Word[] = [];
  for (const match of line.matchAll(word)) {
    if (words.push({ text: match[0], offset: offset + match.index }) === 4) break;
  }
  return words;
}

function invalidRequestLine(offset: number): HttpMessageError {
  const problem =
    'Expected a method, a target and a version with one space between them; a space in a target is written %20';
  return new HttpMessageError('INVALID_START_LINE', problem, offset);
}

/** The error for a character that cannot stand in a method. */
export function invalidMethod(found: string, offset: number): HttpMessageError {
  return new HttpMessageError('INVALID_METHOD', `Expected a method, but found ${found}`, offset);
}

function checkMethod({ text, offset }: Word): void {
  if (text === '') throw invalidMethod('a space', offset);
  const index = text.search(NOT_TOKEN);
  if (index >= 0) throw invalidMethod(describeCharacter(text, index), offset + index);
}

function checkTargetText({ text, offset }: Word, forbidden: RegExp): void {
  const index = text.search(forbidden);
  if (index < 0) return;
  const problem = `The target holds ${describeCharacter(text, index)}, which must be percent-encoded`;
  throw new HttpMessageError('INVALID_TARGET', problem, offset + index);
}

function parseVersion({ text, offset }: Word): HttpVersion {
  if (text === 'HTTP/1.0') return '1.0';
  // A later minor version is read as the latest known: RFC 9110 section 2.5.
  if (/^HTTP\/1\.\d$/.test(text)) return '1.1';
  if (/^HTTP\/\d\.\d$/.test(text)) {
    throw new HttpMessageError('UNSUPPORTED_VERSION', `${text} is not supported`, offset);
  }
  // Where the word is no version, it may be the rest of a target, and so hold a secret.
  const found = /^http/i.test(text) ? `, but found ${quote(text)}` : '';
  throw new HttpMessageError(
    'INVALID_VERSION',
    `Expected a version such as HTTP/1.1${found}`,
    offset,
  );
}

function parseSavedVersion({ text, offset }: Word): HttpVersion {
  const version = text.toUpperCase().replace(/^HTTP\/[2-9]$/, '$&.0');
  return version === 'HTTP/2.0' ? '2' : parseVersion({ text: version, offset });
}
