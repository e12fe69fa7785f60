import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Accessibility/Screen reader text',
  component: 'gx-sr-only',
  argTypes: controlsOf('gx-sr-only'),
};

export const Attribute = attributeStory(
  'ax',
  { enhance: 'srOnly', 'sr-text': ' unread messages' },
  (options) => `<span ${options}>3</span>`,
);

export const Element = elementStory(
  { 'sr-text': ' unread messages' },
  (options) => `<gx-sr-only ${options}>3</gx-sr-only>`,
);
