export {
  Application,
  type ApplicationEvents,
  type ApplicationOptions,
  type Module,
} from './application.ts';
export { ActionController } from './controllers/action-controller.ts';
export type {
  Controller,
  ControllerClass,
  ControllerEvents,
  Dispatchable,
} from './controllers/controller.ts';
export { RestfulController } from './controllers/restful-controller.ts';
export { HttpError, type HttpErrorOptions } from './http-error.ts';
export { InvalidRouteError, type InvalidRouteErrorCode } from './invalid-route-error.ts';
export { MvcEvent, type Handler } from './mvc-event.ts';
