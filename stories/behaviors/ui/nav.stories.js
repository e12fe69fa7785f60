import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'UI kit/Nav', component: 'gx-nav', argTypes: controlsOf('gx-nav') };

const content = `<a href="#home" aria-current="page">Home</a><a href="#projects">Projects</a><a href="#team">Team</a><a href="#billing" aria-disabled="true">Billing</a>`;
const element = (options) => `<gx-nav ${options}>${content}</gx-nav>`;
const args = { label: 'Main' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<nav ux-enhance="nav" ${options}>${content}</nav>`,
);

export const Element = elementStory(args, element);

export const Vertical = elementStory({ ...args, orientation: 'vertical' }, element);

export const Dark = elementStory({ ...args, bg: 'dark' }, element);

export const Colored = elementStory({ ...args, 'active-bg': 'primary' }, element);
