import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row, SIZES, VARIANTS } from './gallery.js';

export default { title: 'UI kit/Badge', component: 'gx-badge', argTypes: controlsOf('gx-badge') };

const args = { variant: 'success', pill: false };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<span ux-enhance="badge" ${options}>Active</span>`,
);

export const Element = elementStory(args, (options) => `<gx-badge ${options}>Active</gx-badge>`);

export const Variants = row(
  [...VARIANTS, 'outline'],
  (variant) => `<gx-badge variant="${variant}">${variant}</gx-badge>`,
);

export const Sizes = row(SIZES, (size) => `<gx-badge size="${size}" pill>${size}</gx-badge>`);
