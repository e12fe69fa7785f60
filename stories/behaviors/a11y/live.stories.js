import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Accessibility/Live region',
  component: 'gx-live',
  argTypes: controlsOf('gx-live'),
};

export const Attribute = attributeStory(
  'ax',
  { enhance: 'live', live: 'polite' },
  (options) => `<p ${options}>3 results</p>`,
);

export const Element = elementStory(
  { live: 'polite' },
  (options) => `<gx-live ${options}>3 results</gx-live>`,
);
