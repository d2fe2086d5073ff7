export type { AdapterOptions } from './adapters/adapter.ts';
export type { Bytes } from './bytes/bytes.ts';
export type { MessageContent } from './content.ts';
export {
  HttpMessageError,
  MessageUsageError,
  type HttpMessageErrorCode,
  type MessageUsageErrorCode,
} from './errors.ts';
export type { MessageLimits } from './limits.ts';
export { Params, type ParamsObject, type ParamsValue } from './params.ts';
export { RequestParser, type RequestParserOptions } from './request-parser.ts';
export { Request, type WriteRequestOptions } from './request.ts';
export { Response, type AnswerOptions, type ResponseOptions } from './response.ts';
export { UploadedFile, type UploadedFileInit } from './uploaded-file.ts';
export type { HttpVersion } from './wire/head.ts';
export type { FromStringOptions } from './wire/saved-message.ts';
