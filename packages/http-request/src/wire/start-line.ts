import { decodeExactly, encodeLatin1, encodeUtf8 } from '../bytes/text.ts';
import { describeCharacter, HttpMessageError, quote } from '../errors.ts';
import { checkTarget } from '../target.ts';
import { NOT_FIELD_TEXT, NOT_TOKEN } from './grammar.ts';
import type { HttpVersion, RequestLine, StatusLine } from './head.ts';
import type { Input } from './input.ts';

const STANDARD_METHOD = /^(?:options|get|head|post|put|delete|trace|connect|patch)$/i;

/** A part of the line that was last read. */
interface Word {
  text: string;
  /** The offset of one of its characters in the input. */
  at(index: number): number;
}

/** Reads a request line strictly: RFC 9112 section 3. */
export function parseRequestLine(line: string, input: Input): RequestLine {
  const words = splitWords(line, /(?<=^| )[^ ]*/g, input);
  const [method, target, version, extra] = words;
  checkMethod(method);
  const misplaced = words.find((word) => word.text === '') ?? (extra && version);
  if (misplaced) throw invalidRequestLine(misplaced.at(-1));
  if (!target || !version) throw invalidRequestLine(input.offsetIn(line, line.length));
  checkTargetText(target, /[^!-~]/);
  checkTarget(method.text, target.text, target.at(0));
  return { method: method.text, target: target.text, version: parseVersion(version) };
}

/** Reads a request line as people type it. */
export function parseSavedRequestLine(line: string, input: Input): RequestLine {
  const [typed, target, version, extra] = splitWords(line, /[^ \t]+/g, input);
  checkMethod(typed);
  if (!target) throw invalidRequestLine(input.offsetIn(line, line.length));
  if (version && (extra || !/^http/i.test(version.text))) throw invalidRequestLine(version.at(-1));
  checkTargetText(target, NOT_FIELD_TEXT);
  const text =
    input.kind === 'saved text' ? target.text : decodeExactly(encodeLatin1(target.text), 'utf-8');
  if (text === undefined) {
    const problem = 'The target is neither ASCII nor UTF-8: save it as UTF-8, or percent-encode it';
    throw new HttpMessageError('INVALID_TEXT', problem, target.at(0));
  }
  // A no-break space, as a web page has it, would hide the version inside the target.
  const at = (index: number): number => target.at(0) + encodeUtf8(text.slice(0, index)).length;
  checkTargetText({ text, at }, /\s/);
  const method = STANDARD_METHOD.test(typed.text) ? typed.text.toUpperCase() : typed.text;
  checkTarget(method, text, target.at(0));
  return { method, target: text, version: version ? parseSavedVersion(version) : '1.1' };
}

/** Reads a status line as people save it: RFC 9112 section 4. */
export function parseSavedStatusLine(line: string, input: Input): StatusLine {
  const match = /^[ \t]*http\/\S*[ \t]+([1-9]\d\d)(?:[ \t]+([^]*))?$/i.exec(line);
  if (!match || NOT_FIELD_TEXT.test(line)) {
    const problem = 'Expected a status line such as "HTTP/1.1 200 OK"';
    throw new HttpMessageError('INVALID_START_LINE', problem, input.lineOffset);
  }
  const [version] = splitWords(line, /[^ \t]+/g, input);
  return { version: parseSavedVersion(version), status: Number(match[1]), reason: match[2] };
}

/** The words of a line that is not blank. None has more than three, so a fourth is the last. */
function splitWords(line: string, word: RegExp, input: Input): [Word, ...Word[]] {
  const words: Word[] = [];
  for (const { 0: text, index: start } of line.matchAll(word)) {
    if (words.push({ text, at: (index) => input.offsetIn(line, start + index) }) === 4) break;
  }
  return words as [Word, ...Word[]];
}

function invalidRequestLine(offset: number): HttpMessageError {
  const problem =
    'Expected a method, a target and a version, with one space between them; ' +
    'a space in a target is written %20';
  return new HttpMessageError('INVALID_START_LINE', problem, offset);
}

/** The error for a character that cannot stand in a method. */
export function invalidMethod(found: string, offset: number): HttpMessageError {
  return new HttpMessageError('INVALID_METHOD', `Expected a method, but found ${found}`, offset);
}

function checkMethod({ text, at }: Word): void {
  const index = text.search(NOT_TOKEN);
  if (index >= 0) throw invalidMethod(describeCharacter(text, index), at(index));
}

function checkTargetText({ text, at }: Word, forbidden: RegExp): void {
  const index = text.search(forbidden);
  if (index < 0) return;
  const problem = `The target holds ${describeCharacter(text, index)}, which must be percent-encoded`;
  throw new HttpMessageError('INVALID_TARGET', problem, at(index));
}

/** `name` is the word as it is to be understood. */
function parseVersion({ text, at }: Word, name = text): HttpVersion {
  if (name === 'HTTP/1.0') return '1.0';
  // A later minor version is read as the latest known: RFC 9110 section 2.5.
  if (/^HTTP\/1\.\d$/.test(name)) return '1.1';
  if (/^HTTP\/\d\.\d$/.test(name)) {
    throw new HttpMessageError('UNSUPPORTED_VERSION', `${text} is not supported`, at(0));
  }
  // Where the word is no version, it may be the rest of a target, and so hold a secret.
  const found = /^http\//i.test(text) ? `, but found ${quote(text)}` : '';
  throw new HttpMessageError(
    'INVALID_VERSION',
    `Expected a version such as HTTP/1.1${found}`,
    at(0),
  );
}

function parseSavedVersion(word: Word): HttpVersion {
  const name = word.text.toUpperCase().replace(/^HTTP\/[2-9]$/, '$&.0');
  return name === 'HTTP/2.0' ? '2' : parseVersion(word, name);
}
