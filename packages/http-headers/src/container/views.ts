import { GenericHeader } from '../generic-header.ts';
import type { Header, HeaderClass } from '../header.ts';
import { checkValue } from '../syntax/field.ts';
import { joinValues, removeLines, type Lines } from './lines.ts';

/** A header object that the program holds, and that stands for one line or several. */
export interface View {
  readonly header: Header;
  /** The class that was asked to read the text, or `null` if the program added the object. */
  readonly type: HeaderClass | undefined | null;
  /** The text that it stands for. It is out of date once its lines hold other text. */
  text: string | undefined;
  /** Its field value when last looked at, which a class may have normalized from the text. */
  seen: string;
  /** Why the class refused the text. The header is then a `GenericHeader`. */
  fault?: string | undefined;
  /** Whether it was made of several lines. */
  readonly isCombined?: boolean;
}

/**
 * Ties header objects to the lines that they came from. A change is noticed by comparing an object's
 * field value with the one last seen, so that any class writes through without knowing of it.
 */
export class Views {
  readonly #lines: Lines;
  /** Indexed as the lines are. A view of several lines is listed under each. */
  readonly #byLine: (View[] | undefined)[] = [];

  constructor(lines: Lines) {
    this.#lines = lines;
  }

  /** Cuts the ties of a new or replaced line, and ties it to the object that it was given as. */
  adopt(line: number, header: Header | undefined): void {
    const text = this.#lines[line + 1]!;
    this.#byLine[line] = header && [{ header, type: null, text, seen: text }];
  }

  /** The object that the program added as this line, if it is up to date. */
  added(line: number): Header | undefined {
    const view = this.#byLine[line]?.[0];
    return view?.type === null && view.text === this.#lines[line + 1] ? view.header : undefined;
  }

  /**
   * The view of some lines as the given class, which is made on first use. The class reads their
   * joined values, unless `value` is given.
   */
  load(lines: readonly number[], type: HeaderClass | undefined, value?: string): View {
    const text = joinValues(this.#lines, lines);
    const first = lines[0]!;
    const known = this.#byLine[first]?.find(
      (view) => view.text === text && (view.type === type || !type || view.header instanceof type),
    );
    if (known) return known;

    let header: Header | undefined;
    let fault: string | undefined;
    try {
      header = type?.fromValue(value ?? text);
    } catch (error) {
      fault = (error as Error | undefined)?.message || `${error}`;
    }
    header ??= new GenericHeader(this.#lines[first]!, value ?? text);
    const view = {
      header,
      type,
      text,
      seen: header.getFieldValue(),
      fault,
      isCombined: lines.length > 1,
    };
    for (const line of lines) {
      if (!this.#byLine[line]?.push(view)) this.#byLine[line] = [view];
    }
    return view;
  }

  /** Writes each changed object to its first line, and removes its other lines. */
  settle(): void {
    for (let line = 0; line < this.#byLine.length; line += 2) {
      const views = this.#byLine[line];
      if (views === undefined) continue;
      for (const view of views) {
        const value = view.header.getFieldValue();
        if (value === view.seen) continue;
        this.#lines[line + 1] = view.text = checkValue(this.#lines[line]!, value);
        view.seen = value;
        // A repaired line is no longer malformed, so its class must read it again.
        if (view.fault) view.text = undefined;
        if (view.isCombined) this.remove(this.linesOf(view.header).slice(1));
      }
    }
  }

  /** The lines that an object stands for. */
  linesOf(header: Header): number[] {
    return this.#byLine.flatMap((views, line) =>
      views?.some((view) => view.header === header) ? [line] : [],
    );
  }

  /** Removes lines, which are in order, together with their ties. */
  remove(lines: readonly number[]): void {
    if (lines.length === 0) return;
    removeLines(this.#lines, lines);
    removeLines(this.#byLine, lines);
  }
}
