import { installFileLoader } from './core/files.ts';
import { awaitHtmx } from './core/htmx-gate.ts';
import { start } from './core/start.ts';
import { loaders } from './loaders.ts';

installFileLoader();
start(loaders);
awaitHtmx();
