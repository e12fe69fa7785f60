import { authored } from './observer.ts';
import { shared } from './shared.ts';

export interface ErrorContext {
  element?: Element;
  attribute?: string;
  module?: string;
  cause?: unknown;
}

export class GenXError extends Error {
  override name = 'GenXError';
  code = 'GENX_ERROR';
  timestamp = Date.now();
  context: ErrorContext;

  constructor(message: string, context: ErrorContext = {}) {
    super(message);
    this.context = context;
  }
}

/** A value, notation or expression that cannot be read. */
export class ParseError extends GenXError {
  override name = 'ParseError';
  override code = 'PARSE_ERROR';
}

/** An option or setting that is readable but not allowed. */
export class ValidationError extends GenXError {
  override name = 'ValidationError';
  override code = 'VALIDATION_ERROR';
}

/** A module that failed to load, or failed for a reason of its own. */
export class EnhancementError extends GenXError {
  override name = 'EnhancementError';
  override code = 'ENHANCEMENT_ERROR';
}

declare global {
  interface GlobalEventHandlersEventMap {
    /** Something could not be read or run. */
    'genx:error': CustomEvent<GenXError & { error: GenXError }>;
  }
}

// By code and not by class, since the error may come from another copy of the library.
export const isBadInput = (error: unknown): error is GenXError =>
  /^(PARSE|VALIDATION)_ERROR$/.test((error as GenXError | undefined)?.code ?? '');

const reported = shared('reported', () => new WeakMap<Element, string[]>());

/** Warns and fires `genx:error`, once per element and message. `where` fills gaps in the context. */
export function report(thrown: unknown, where?: ErrorContext): GenXError {
  const error =
    thrown instanceof GenXError || isBadInput(thrown)
      ? thrown
      : new EnhancementError(String(thrown), { cause: thrown });
  const { element, attribute, module } = (error.context = {
    cause: error.message,
    ...where,
    ...error.context,
  });
  const place = element ? `<${element.localName}${attribute ? ' ' + attribute : ''}>` : module;
  if (place && !error.message.startsWith(place)) error.message = `${place}: ${error.message}`;

  if (element) {
    const recent = reported.get(element) ?? [];
    if (recent.includes(error.message)) return error;
    reported.set(element, [error.message, ...recent.slice(0, 19)]);
  }
  console.warn('genX ' + error.message, element ?? error);
  // Listeners may read the error as `detail` or as `detail.error`.
  const detail = Object.defineProperty(error, 'error', { value: error });
  const event = new CustomEvent('genx:error', { bubbles: true, detail });
  authored(undefined, () => (element?.isConnected ? element : document).dispatchEvent(event));
  return error;
}
