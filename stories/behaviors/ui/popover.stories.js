import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Popover',
  component: 'gx-popover',
  argTypes: controlsOf('gx-popover'),
};

const content = `<button ux-enhance="button" ux-variant="outline">Usage</button><p>You use 3.2 of 10 GB.</p>`;
const args = { title: 'Storage', placement: 'bottom' };
const attributeForm = (options) => `<div ux-enhance="popover" ${options}>${content}</div>`;
const elementForm = (options) => `<gx-popover ${options}>${content}</gx-popover>`;

export const Attribute = attributeStory('ux', args, attributeForm);

export const Element = elementStory(args, elementForm);

export const Open = elementStory({ ...args, open: true }, elementForm);

export const OnHover = elementStory({ ...args, trigger: 'hover' }, elementForm);
