import type { Event } from './event.ts';

/** Stands in for a type argument that was left out, so that untyped use needs no casts. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

type IfUntyped<Type, Then, Else> = 0 extends 1 & Type ? Then : Else;

/**
 * A type that hangs on an event's name. The compiler compares generic methods with `any` for the
 * name, so this is what lets a manager of more events stand in for a manager of fewer.
 */
type ByName<Name, Type> = unknown extends Name ? Untyped : Type;

/** The names that a map of events declares. */
export type EventName<Events> = keyof Events & string;

/** A declared name, or a pattern: text with a `*` in it. */
export type NameOrPattern<Events> = EventName<Events> | `${string}*${string}`;

type Template<Pattern> = Pattern extends `${infer Head}*${infer Tail}`
  ? `${Head}${string}${Template<Tail>}`
  : Pattern & string;

/** The declared names that a name or pattern stands for. */
export type Matching<Events, Pattern> = Pattern extends `${string}*${string}`
  ? string extends keyof Events
    ? string
    : Extract<EventName<Events>, Template<Pattern>>
  : Pattern;

/** An event that is declared as optional has the same signature. */
type Signature<Events, Name> = Exclude<Events[Name & keyof Events], undefined>;

/** The parameter of an event's signature: its params, or an event class. */
type Argument<Events, Name> = IfUntyped<
  Signature<Events, Name>,
  Untyped,
  Signature<Events, Name> extends (...args: infer Args) => unknown
    ? Args extends []
      ? Record<string, never>
      : Args extends [unknown, ...unknown[]]
        ? Args[0]
        : Partial<NonNullable<Args[0]>>
    : never
>;

type IfEventClass<Type, Then, Else> = IfUntyped<Type, Else, [Type] extends [Event] ? Then : Else>;

/** The params of an event. */
export type ParamsOf<Events, Name> = ByName<
  Name,
  IfEventClass<
    Argument<Events, Name>,
    (Argument<Events, Name> & Event<unknown>)['params'],
    Argument<Events, Name>
  >
>;

/** What a listener of the named events is given. `name` tells the members of a union apart. */
export type EventOf<Events, Target, Name> = Name extends string
  ? IfEventClass<
      Argument<Events, Name>,
      Argument<Events, Name> & { name: Name; target: Target },
      Event<Argument<Events, Name>, Target, Name>
    >
  : never;

/** An event object that may be triggered under one of the names. */
export type Triggerable<Events, Target, Name> = ByName<
  Name,
  Name extends string
    ? IfEventClass<
        Argument<Events, Name>,
        Argument<Events, Name>,
        Event<Argument<Events, Name>, Target>
      >
    : never
>;

/** Nobody reads the result of an event that declares `void`, so there any result will do. */
type Loosened<Result> = [Awaited<Result>] extends [void]
  ? [void] extends [Awaited<Result>]
    ? unknown
    : Result | undefined
  : Settled<Result> | undefined;

/** Where a promise is declared, a listener may answer at once, or settle with nothing. */
type Settled<Result> =
  Result extends PromiseLike<infer Value> ? Value | Promise<Value | undefined> : Result;

type Returnable<Result> = Result | void | (Result extends Promise<unknown> ? Promise<void> : never);

/** What the listeners of an event give back. */
export type ResultOf<Events, Name> = ByName<
  Name,
  Name extends unknown
    ? IfUntyped<
        Signature<Events, Name>,
        Untyped,
        Signature<Events, Name> extends (...args: never) => infer Result ? Loosened<Result> : never
      >
    : never
>;

/** The results that suit every one of the named events. */
type CommonResult<Events, Name> = (
  Name extends unknown ? (result: Returnable<ResultOf<Events, Name>>) => void : never
) extends (result: infer Result) => void
  ? Result
  : never;

/** A method's parameter is bivariant, so an untyped listener may ask for a subclass of Event. */
type UntypedListener<Target> = { listener(event: Event<Untyped, Target>): unknown }['listener'];

/** No listener suits a pattern that matches no declared name, which is most likely misspelt. */
type TypedListener<Events, Target, Names> = [Names] extends [never]
  ? never
  : (event: EventOf<Events, Target, Names>) => CommonResult<Events, Names>;

/** A listener for a name, a pattern or a union of them. It may always return nothing. */
export type Listener<Events = Untyped, Target = Untyped, Name = EventName<Events>> = ByName<
  Name,
  IfUntyped<Events, UntypedListener<Target>, TypedListener<Events, Target, Matching<Events, Name>>>
>;

/** Stops a trigger by returning a truthy value for a listener's result. */
export type Until<Result = Untyped> = (result: Result) => unknown;

/** What follows the name in a trigger. The params can be left out only where none is required. */
export type TriggerArguments<Target, Params, Rest extends unknown[] = []> =
  Record<never, never> extends Params
    ? [target?: Target, params?: Params, ...Rest]
    : [target: Target, params: Params, ...Rest];

/** One value, or a list of them. */
export type OneOrMany<Value> = Value | readonly Value[];
