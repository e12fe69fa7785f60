import { start as startChromium } from './chromium.js';

/** Chromium without what the oldest supported browsers lack. */
export const start = startChromium;

export const prelude = `
  for (const name of ['show', 'showModal', 'close', 'requestClose', 'open', 'returnValue']) delete HTMLDialogElement.prototype[name];
  delete window.HTMLDialogElement;
  for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover', 'inert']) delete HTMLElement.prototype[name];
  delete Document.prototype.adoptedStyleSheets;
  delete HTMLFormElement.prototype.requestSubmit;
`;
