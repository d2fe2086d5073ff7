import type { EventManager, ListenerAggregate } from '@mortise/event-manager';
import {
  HttpMessageError,
  Request,
  RequestParser,
  type MessageLimits,
  type Response,
} from '@mortise/http-request';
import { SharedEventManager } from '@mortise/shared-events';
import { dropBody, replaceContent } from './answer.ts';
import type { ControllerClass, Dispatchable } from './controllers/controller.ts';
import { InvalidRouteError } from './invalid-route-error.ts';
import { runLifeCycle, type RequestEvents } from './life-cycle.ts';
import { MvcEvent, type Handler } from './mvc-event.ts';
import { answerError, problemFor } from './problem.ts';
import { renderResult } from './render.ts';
import { checkHost, pathOf } from './request-target.ts';
import { Router } from './router.ts';
import { builtIn, dispatch } from './steps.ts';

/** The events of an application. */
export interface ApplicationEvents extends RequestEvents {
  /** Fires once, before the first request. Its listeners may be async. */
  bootstrap(): unknown;
}

/** A part of an application: an aggregate of listeners, which is attached when that is made. */
export type Module = ListenerAggregate<ApplicationEvents, Application>;

/** How an application is set up. */
export interface ApplicationOptions {
  /** Modules, or their classes, in the order that they are attached. */
  modules?: readonly (Module | (new () => Module))[] | undefined;
  /** Joins the application's managers. By default it gets one of its own. */
  sharedManager?: SharedEventManager | undefined;
  /** Makes the controller for one request, as a dependency-injection container would. */
  createController?:
    ((controller: ControllerClass) => Dispatchable | PromiseLike<Dispatchable>) | undefined;
  /** Bounds what `fetch` and `listen` read. */
  limits?: MessageLimits | undefined;
}

/** Route parameters that hold unless the path gives one of the same name. */
export type RouteDefaults = Readonly<Record<string, string>>;

interface Route {
  defaults: [name: string, value: string][];
  /** `rest` is the path below the prefix of a mounted application. */
  run(event: MvcEvent, rest: string): unknown;
}

/** Answers requests by triggering `route`, `dispatch`, `render` and `finish` for each. */
export class Application {
  /** @internal */
  readonly limits: MessageLimits | undefined;
  readonly #shared: SharedEventManager;
  readonly #events: EventManager<ApplicationEvents, Application>;
  readonly #createController: ApplicationOptions['createController'];
  readonly #router = new Router<Route>();
  readonly #mounted = new Set<Application>();
  #bootstrapping: Promise<void> | undefined;
  #isReady = false;

  constructor({ modules = [], sharedManager, createController, limits }: ApplicationOptions = {}) {
    // A parser checks the limits, so that a bad one is refused now and not at each request.
    if (limits) new RequestParser(limits);
    this.limits = limits && { ...limits };
    this.#createController = createController;
    this.#shared = sharedManager ?? new SharedEventManager();
    const events = (this.#events = this.#shared.createEventManager(this.constructor));
    events.attach('route', (event) => this.#route(event), builtIn('router'));
    events.attach('dispatch', dispatch, builtIn('dispatcher'));
    events.attach('render', renderResult, builtIn('renderer'));
    events.attach('dispatch.error', answerError, builtIn('problem'));
    for (const module of modules) events.attachAggregate(module);
  }

  /** The manager that triggers the application's events. Its identifier is the application's class. */
  getEventManager(): EventManager<ApplicationEvents, Application> {
    return this.#events;
  }

  /** The shared manager that joins the application and its controllers. */
  getSharedManager(): SharedEventManager {
    return this.#shared;
  }

  /**
   * Routes a method, a list of them or `*` to a handler, or to a controller that is made for each
   * request. The most specific pattern wins, whatever the order.
   *
   * @throws InvalidRouteError
   */
  route(
    methods: string | readonly string[],
    pattern: string,
    handler: Handler | ControllerClass,
    defaults: RouteDefaults = {},
  ): this {
    if (typeof handler !== 'function') {
      throw new InvalidRouteError('INVALID_HANDLER', 'Expected a function or a controller class.');
    }
    const run: Route['run'] = isController(handler)
      ? (event) => this.#dispatchTo(handler, event)
      : (event) => handler(event);
    this.#router.add([methods].flat(), pattern, { defaults: Object.entries(defaults), run });
    return this;
  }

  /**
   * Hands a prefix and every path below it to another application, which routes the rest of the
   * path and inherits the route's parameters. To this application it is one handler.
   *
   * @throws InvalidRouteError
   */
  mount(prefix: string, application: Application, defaults: RouteDefaults = {}): this {
    if (!(application instanceof Application)) {
      throw new InvalidRouteError('INVALID_HANDLER', 'Expected an Application to mount.');
    }
    if (application.#reaches(this)) {
      throw new InvalidRouteError('MOUNT_CYCLE', `Mounting at ${prefix} would make a cycle.`);
    }
    this.#router.addPrefix(prefix, {
      defaults: Object.entries(defaults),
      run: (event, rest) => application.#handleInside(event, rest),
    });
    this.#mounted.add(application);
    return this;
  }

  /**
   * Fires `bootstrap` here and then in mounted applications, once however often it is called. The
   * first request calls it. Where it fails, every request fails with the same error.
   */
  bootstrap(): Promise<void> {
    return (this.#bootstrapping ??= this.#boot());
  }

  /** Answers a request. A failure is answered too, so the promise never rejects. */
  async handle(request: Request): Promise<Response> {
    if (typeof request?.getTarget !== 'function') {
      throw new TypeError('Expected a Request of @mortise/http-request. For Fetch, use fetch().');
    }
    const response = await this.#run(new MvcEvent(request, this), checkHost);
    if (request.isHead()) dropBody(response);
    return response;
  }

  /** Answers a Fetch request. It is bound, so Bun, Deno and workers can serve it as it is. */
  readonly fetch = async (request: globalThis.Request): Promise<globalThis.Response> => {
    const response = await this.receive(Request.fromFetch(request, this.limits));
    const { method } = request;
    try {
      return response.toFetch({ method });
    } catch (error) {
      replaceContent(response, undefined);
      return problemFor(error).toFetch({ method });
    }
  };

  /** @internal Answers a request that an adapter is reading, or the adapter's refusal of it. */
  receive(reading: Promise<Request>): Promise<Response> {
    return reading.then(
      (request) => this.handle(request),
      (error: unknown) => {
        const request = error instanceof HttpMessageError ? error.request : undefined;
        if (!request) return problemFor(error);
        return this.#run(new MvcEvent(request, this), () => {
          throw error;
        });
      },
    );
  }

  async #boot(): Promise<void> {
    // Not at once, so that a listener which calls `bootstrap()` finds it under way.
    await undefined;
    await this.#events.triggerAsync('bootstrap', this);
    for (const application of this.#mounted) await application.bootstrap();
    this.#isReady = true;
  }

  #run(event: MvcEvent, check?: (request: Request) => void): Promise<Response> {
    const admit = (): undefined => void check?.(event.getRequest());
    return runLifeCycle(
      this.#events,
      event,
      this.#isReady ? admit : () => this.bootstrap().then(admit),
    );
  }

  #handleInside(outer: MvcEvent, path: string): Promise<Response> {
    const event = new MvcEvent(outer.getRequest(), this);
    event.subPath = path;
    for (const [name, value] of Object.entries(outer.getRouteParams())) {
      event.setRouteParam(name, value);
    }
    return this.#run(event);
  }

  #route(event: MvcEvent): void {
    const request = event.getRequest();
    const path = event.subPath ?? pathOf(request);
    const { target, params, rest } = this.#router.match(request.getMethod(), path);
    for (const [name, value] of target.defaults) event.setRouteParam(name, value);
    for (const [name, value] of params) event.setRouteParam(name, value);
    event.handler = () => target.run(event, rest);
  }

  async #dispatchTo(Controller: ControllerClass, event: MvcEvent): Promise<unknown> {
    const create = this.#createController;
    const controller = create ? await create(Controller) : new Controller();
    controller.getEventManager().setSharedManager(this.#shared);
    return controller.dispatch(event);
  }

  #reaches(other: Application): boolean {
    return this === other || [...this.#mounted].some((inner) => inner.#reaches(other));
  }
}

function isController(handler: Handler | ControllerClass): handler is ControllerClass {
  return typeof handler.prototype?.dispatch === 'function';
}
