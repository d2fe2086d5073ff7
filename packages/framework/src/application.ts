import type { EventManager } from '@mortise/event-manager';
import {
  HttpMessageError,
  Request,
  RequestParser,
  type MessageLimits,
  type Response,
} from '@mortise/http-request';
import { SharedEventManager } from '@mortise/shared-events';
import { replaceContent, withoutBody } from './answer.ts';
import {
  isControllerClass,
  type Controller,
  type ControllerClass,
} from './controllers/controller.ts';
import { InvalidRouteError } from './invalid-route-error.ts';
import { runLifeCycle, type RequestEvents } from './life-cycle.ts';
import { attachModule, type Module } from './modules.ts';
import { MvcEvent, type Handler } from './mvc-event.ts';
import { answerError, problemFor } from './problem.ts';
import { renderResult } from './render.ts';
import { checkHost, pathAbove, pathBelow } from './request-target.ts';
import { Router } from './router.ts';
import { builtIn, dispatch } from './steps.ts';

/** The events of an application. */
export interface ApplicationEvents extends RequestEvents {
  /** Fires once, before the first request. Its listeners may be async. */
  bootstrap(): unknown;
}

/** How an application is set up. */
export interface ApplicationOptions {
  /** Modules, or their classes, in the order that they are attached. */
  modules?: readonly (Module | (new () => Module))[] | undefined;
  /** Joins the application's managers. By default it gets one of its own. */
  sharedManager?: SharedEventManager | undefined;
  /** Makes the controller for one request, as a dependency-injection container would. */
  createController?:
    ((controller: ControllerClass) => Controller | PromiseLike<Controller>) | undefined;
  /** Bounds what `fetch` and `listen` read. */
  limits?: MessageLimits | undefined;
}

/** Route parameters that hold unless the path gives one of the same name. */
export type RouteDefaults = Readonly<Record<string, string>>;

interface Route {
  defaults: [name: string, value: string][];
  /** A handler, or a mounted application. */
  target: Handler | Application;
}

/** Answers requests by triggering `route`, `dispatch`, `render` and `finish` for each. */
export class Application {
  /** @internal The "~" keeps a subclass from overriding a hidden member by chance. */
  readonly '~limits': MessageLimits | undefined;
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
    this['~limits'] = limits && { ...limits };
    this.#createController = createController;
    this.#shared = sharedManager ?? new SharedEventManager();
    const events = (this.#events = this.#shared.createEventManager(this.constructor));
    events.attach('route', (event) => this.#route(event), builtIn('router'));
    events.attach('dispatch', dispatch, builtIn('dispatcher'));
    events.attach('render', renderResult, builtIn('renderer'));
    events.attach('dispatch.error', answerError, builtIn('problem'));
    for (const module of modules) attachModule(this, module);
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
   * request. The most specific pattern wins, and of two that fit alike the first.
   *
   * @throws InvalidRouteError
   */
  route(
    methods: string | readonly string[],
    pattern: string,
    handler: Handler | ControllerClass,
    defaults: RouteDefaults = {},
  ): this {
    const target = this.#toHandler(handler);
    this.#router.add([methods].flat(), pattern, { defaults: Object.entries(defaults), target });
    return this;
  }

  /**
   * Hands a prefix and every path below it to another application, which routes the rest of the
   * path. To this application it is one handler, and `defaults` are parameters of that route.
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
    this.#router.addPrefix(prefix, { defaults: Object.entries(defaults), target: application });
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

  /** Answers a request. A failure is answered too, so it rejects only what is no `Request`. */
  async handle(request: Request): Promise<Response> {
    if (typeof request?.getTarget !== 'function') {
      throw new TypeError('Expected a Request of @mortise/http-request. For Fetch, use fetch().');
    }
    const response = await this.#run(new MvcEvent(request, this), checkHost);
    return request.isHead() ? withoutBody(response) : response;
  }

  /** Answers a Fetch request. It is bound, so Bun, Deno and workers can serve it as it is. */
  readonly fetch = async (request: globalThis.Request): Promise<globalThis.Response> => {
    const response = await this['~receive'](Request.fromFetch(request, this['~limits']));
    const { method } = request;
    try {
      return response.toFetch({ method });
    } catch (error) {
      replaceContent(response, undefined);
      return problemFor(error).toFetch({ method });
    }
  };

  /** @internal Answers a request that an adapter is reading, or the adapter's refusal of it. */
  '~receive'(reading: Promise<Request>): Promise<Response> {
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

  #handleInside(outer: MvcEvent, basePath: string): Promise<Response> {
    const event = new MvcEvent(outer.getRequest(), this);
    event.mount = { outer, basePath };
    return this.#run(event);
  }

  #route(event: MvcEvent): void {
    const request = event.getRequest();
    const path = pathBelow(event.getBasePath(), request);
    const { target: route, params, rest } = this.#router.match(request.getMethod(), path);
    for (const [name, value] of route.defaults) event.setRouteParam(name, value);
    for (const [name, value] of params) event.setRouteParam(name, value);
    const { target } = route;
    if (typeof target === 'function') event.handler = target;
    else {
      const basePath = pathAbove(rest, request);
      event.handler = () => target.#handleInside(event, basePath);
    }
  }

  #toHandler(handler: Handler | ControllerClass): Handler {
    const isFunction = typeof handler === 'function';
    if (isFunction && isControllerClass(handler)) return (e) => this.#dispatchTo(handler, e);
    if (isFunction && !/^class[\s{]/.test(String(handler))) return handler;
    const expected = 'a function, or a subclass of ActionController or RestfulController';
    throw new InvalidRouteError('INVALID_HANDLER', `Expected ${expected}.`);
  }

  async #dispatchTo(Class: ControllerClass, event: MvcEvent): Promise<unknown> {
    const create = this.#createController;
    const controller = create ? await create(Class) : new Class();
    if (!isControllerClass(Object(controller).constructor)) {
      throw new TypeError(`Expected createController to give a controller for ${Class.name}.`);
    }
    controller.getEventManager().setSharedManager(this.#shared);
    return controller.dispatch(event);
  }

  #reaches(other: Application): boolean {
    return this === other || [...this.#mounted].some((inner) => inner.#reaches(other));
  }
}
