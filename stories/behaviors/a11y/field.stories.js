import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Accessibility/Field',
  component: 'gx-field',
  argTypes: controlsOf('gx-field'),
};

export const Attribute = attributeStory(
  'ax',
  { enhance: 'field', help: 'We never share it' },
  (options) =>
    `<div ${options}><label>Email</label> <input type="email" maxlength="60" required></div>`,
);

export const Element = elementStory(
  { help: 'We never share it' },
  (options) =>
    `<gx-field ${options}><label>Email</label> <input type="email" maxlength="60" required></gx-field>`,
);

export const Invalid = attributeStory(
  'ax',
  { enhance: 'field', error: 'Enter an email address' },
  (options) =>
    `<div ${options}><label>Email</label> <input type="email" maxlength="60" required></div>`,
);
