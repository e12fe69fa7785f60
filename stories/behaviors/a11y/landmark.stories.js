import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Accessibility/Landmark',
  component: 'gx-landmark',
  argTypes: controlsOf('gx-landmark'),
};

export const Attribute = attributeStory(
  'ax',
  { enhance: 'landmark', landmark: 'complementary', label: 'Related' },
  (options) => `<div ${options}>Further reading</div>`,
);

export const Element = elementStory(
  { landmark: 'complementary', label: 'Related' },
  (options) => `<gx-landmark ${options}>Further reading</gx-landmark>`,
);
