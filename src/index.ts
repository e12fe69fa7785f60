import { awaitHtmx } from './core/htmx-gate.ts';
import { start } from './core/start.ts';
import { loaders } from './loaders.ts';

/** The same object as `window.genx`. Undefined where there is no DOM. */
export const genx = start(loaders);
if (genx) awaitHtmx();

export { EnhancementError, GenXError, ParseError, ValidationError } from './core/errors.ts';
export type { GenXConfig } from './core/config.ts';
export type { Definition } from './core/define.ts';
export type { Scope } from './core/scope.ts';
export type { GenX, ReadyDetail } from './core/start.ts';
