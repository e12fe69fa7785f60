import { h } from './dom.ts';

export { default as spinnerStyles } from './spinner.css?inline';

export const SPINNER_TYPES = ['circle', 'dots', 'bars'] as const;

/**
 * A decorative spinner in the text colour, `--gx-spinner-size` high. Its `gx-spinner` attribute
 * is its type, and may be changed later.
 */
export const createSpinner = (type: (typeof SPINNER_TYPES)[number] = 'circle'): HTMLElement =>
  h('span', { 'gx-spinner': type, 'aria-hidden': 'true' }, h('span'), h('span'), h('span'));
