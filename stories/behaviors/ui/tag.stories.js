import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row, SIZES, VARIANTS } from './gallery.js';

export default { title: 'UI kit/Tag', component: 'gx-tag', argTypes: controlsOf('gx-tag') };

const args = { variant: 'info', removable: true };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<span ux-enhance="tag" ${options}>Design</span>`,
);

export const Element = elementStory(args, (options) => `<gx-tag ${options}>Design</gx-tag>`);

export const Variants = row(
  VARIANTS,
  (variant) => `<gx-tag variant="${variant}" removable>${variant}</gx-tag>`,
);

export const Sizes = row(SIZES, (size) => `<gx-tag size="${size}" pill>${size}</gx-tag>`);
