import { EventError } from '../index.ts';

/** A log, and listeners that write their label to it and return what `then` gives. */
export function recorder() {
  const calls = [] as string[];
  const note =
    (label: string, then?: (event: never) => unknown) =>
    (event: unknown): unknown => {
      calls.push(label);
      return then?.(event as never);
    };
  return { calls, note };
}

/** The code and message of the EventError that the action throws. */
export function refusal(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof EventError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return 'no error';
}

/** Resolves after all promise callbacks that are due. */
export const tick = () => new Promise((resolve) => setTimeout(resolve));
