export { fromNodeRequest } from './from-node-request.ts';
export { sendResponse } from './send-response.ts';
