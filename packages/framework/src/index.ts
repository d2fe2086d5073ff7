export {
  Application,
  type ApplicationEvents,
  type ApplicationOptions,
  type RouteDefaults,
} from './application.ts';
export { ActionController } from './controllers/action-controller.ts';
export type { Controller, ControllerClass, ControllerEvents } from './controllers/controller.ts';
export { RestfulController } from './controllers/restful-controller.ts';
export { HttpError, type HttpErrorOptions } from './http-error.ts';
export { InvalidRouteError, type InvalidRouteErrorCode } from './invalid-route-error.ts';
export type { Module } from './modules.ts';
export { MvcEvent, type Handler } from './mvc-event.ts';
