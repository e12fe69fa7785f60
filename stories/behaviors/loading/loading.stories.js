import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row, stack } from '../ui/gallery.js';

export default {
  title: 'Loading/Loading',
  component: 'gx-loading',
  argTypes: controlsOf('gx-loading'),
};

const args = { strategy: 'skeleton', loading: true };

const content = '<p>Three orders are waiting.<br>Two have shipped.<br>One came back.</p>';

export const Attribute = attributeStory(
  'lx',
  args,
  (options) => `<div ${options}>${content}</div>`,
);

export const Element = elementStory(
  args,
  (options) => `<gx-loading ${options}>${content}</gx-loading>`,
);

export const Strategies = stack(
  ['spinner', 'skeleton', 'fade'],
  (strategy) => `<div lx-strategy="${strategy}" lx-loading>${content}</div>`,
);

export const Buttons = row(
  ['circle', 'dots', 'bars'],
  (type) => `<button ux-enhance="button" lx-loading lx-spinner-type="${type}">Save</button>`,
);

export const Progress = stack(
  ['value="75"', 'progress-mode="indeterminate"'],
  (state) => `<gx-loading ${state} strategy="progress"></gx-loading>`,
);

export const OnRequest = row([
  `<button ux-enhance="button" lx-strategy="spinner" lx-min-display-ms="1000" onclick="fetch(location.href)">Fetch this page</button>`,
]);
