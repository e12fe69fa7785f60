import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stack, VARIANTS } from './gallery.js';

export default { title: 'UI kit/Alert', component: 'gx-alert', argTypes: controlsOf('gx-alert') };

const args = { variant: 'warning', title: 'Still there?', dismissible: true };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="alert" ${options}>Your session will expire in 5 minutes.</div>`,
);

export const Element = elementStory(
  args,
  (options) => `<gx-alert ${options}>Your session will expire in 5 minutes.</gx-alert>`,
);

export const Variants = stack(
  VARIANTS,
  (variant) => `<gx-alert variant="${variant}">${variant}</gx-alert>`,
);
