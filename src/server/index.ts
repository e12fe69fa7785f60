export {
  eventStream,
  type EventFields,
  type EventStream,
  type EventStreamOptions,
} from './event-stream.ts';
export { FragmentError, renderFragment, type FragmentOptions } from './fragments.ts';
export { HtmxRequest, type RequestLike } from './request.ts';
export {
  HtmxResponse,
  type HtmxLocation,
  type NodeResponse,
  type ServerToast,
} from './response.ts';
