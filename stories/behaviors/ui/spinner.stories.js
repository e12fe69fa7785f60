import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row, SIZES } from './gallery.js';

export default {
  title: 'UI kit/Spinner',
  component: 'gx-spinner',
  argTypes: controlsOf('gx-spinner'),
};

const args = { type: 'circle', size: 'md' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="spinner" ${options}></div>`,
);

export const Element = elementStory(args, (options) => `<gx-spinner ${options}></gx-spinner>`);

export const Types = row(
  ['circle', 'dots', 'bars'],
  (type) => `<gx-spinner type="${type}">${type}</gx-spinner>`,
);

export const Sizes = row(SIZES, (size) => `<gx-spinner size="${size}"></gx-spinner>`);
