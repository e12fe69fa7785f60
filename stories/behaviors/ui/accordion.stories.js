import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Accordion',
  component: 'gx-accordion',
  argTypes: controlsOf('gx-accordion'),
};

const item = (title, text, state = '') =>
  `<div class="ux-accordion__item" ${state}><button class="ux-accordion__header">${title}</button><div class="ux-accordion__content">${text}</div></div>`;
const content = `${item('Shipping', 'Within two working days.', 'ux-open')}${item('Returns', 'For thirty days.')}`;
const element = (options) => `<gx-accordion ${options}>${content}</gx-accordion>`;
const args = { single: true };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="accordion" ${options}>${content}</div>`,
);

export const Element = elementStory(args, element);

export const Colored = elementStory({ ...args, 'header-bg': 'dark' }, element);

export const Details = elementStory(
  {},
  (options) =>
    `<gx-accordion ${options}><details open><summary>Shipping</summary><p>Within two working days.</p></details><details><summary>Returns</summary><p>For thirty days.</p></details></gx-accordion>`,
);
