import { trace, type EventManager, type TraceRecord } from '@mortise/event-manager';
import { Response } from '@mortise/http-request';

/** The objects that have an event manager, from the outermost to the innermost. */
const OWNERS = ['app', 'admin', 'controller', 'book'] as const;

const HEADING = ['owner', 'event', 'listener', 'priority', 'source'];
const WIDTHS = [12, 19, 22, 10, 8];

/** Is shown each event manager, with its owner. */
export type Watch = (owner: (typeof OWNERS)[number], events: EventManager) => void;

/** Traces event managers, and tells which listeners ran. */
export class Narrator {
  /** Each holds one call, and then the calls that it made. */
  readonly #calls: { depth: number; lines: string[] }[] = [];

  readonly watch: Watch = (owner, events) => {
    const depth = OWNERS.indexOf(owner);
    trace(events, (call) => {
      // A call is reported when it ends, so it goes before the inner calls that it made.
      const inner = this.#calls.splice(this.#calls.findLastIndex((c) => c.depth <= depth) + 1);
      const { name, id = '', priority, source } = call;
      const line = row([owner, name, id, `${priority}`, source, outcome(call)]);
      this.#calls.push({ depth, lines: [line, ...inner.flatMap(({ lines }) => lines)] });
    });
  };

  /** A table of the calls since the last one, in the order that they began. */
  take(): string[] {
    return [row(HEADING), ...this.#calls.splice(0).flatMap(({ lines }) => lines)];
  }
}

function outcome({ failed, stopped, error, result }: TraceRecord): string {
  if (failed) return `threw ${error instanceof Error ? error.name : String(error)}`;
  if (!stopped) return '';
  return `STOPPED the event${result instanceof Response ? ` with a ${result.getStatusCode()}` : ''}`;
}

function row(cells: string[]): string {
  return cells
    .map((cell, column) => cell.padEnd(WIDTHS[column] ?? 0))
    .join('')
    .trimEnd();
}
