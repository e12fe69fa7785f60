import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Accessibility/Skip link',
  component: 'gx-skip-link',
  argTypes: controlsOf('gx-skip-link'),
};

export const Attribute = attributeStory(
  'ax',
  { enhance: 'skipLink', target: '#content' },
  (options) => `<a ${options}>Skip to content</a><p id="content">Press Tab to see the link.</p>`,
);

export const Element = elementStory(
  { target: '#content' },
  (options) =>
    `<gx-skip-link ${options}>Skip to content</gx-skip-link><p id="content">Press Tab to see the link.</p>`,
);
