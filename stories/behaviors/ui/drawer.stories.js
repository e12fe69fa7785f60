import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Drawer',
  component: 'gx-drawer',
  argTypes: controlsOf('gx-drawer'),
};

const content = `<p>Changes apply at once.</p><button ux-enhance="button" ux-closes>Done</button>`;
const args = { title: 'Settings', position: 'right' };
const attributeForm = (options) =>
  `<button ux-enhance="button" ux-opens="#example">Open</button><div id="example" ux-enhance="drawer" ${options}>${content}</div>`;
const elementForm = (options) =>
  `<button ux-enhance="button" ux-opens="#example">Open</button><gx-drawer id="example" ${options}>${content}</gx-drawer>`;

const opened = (values) => elementStory({ ...values, open: true }, elementForm);

export const Attribute = attributeStory('ux', args, attributeForm);

export const Element = elementStory(args, elementForm);

export const Open = { ...opened(args), tags: ['!autodocs'] };

export const FromTheBottom = {
  ...opened({ ...args, position: 'bottom', size: 'sm' }),
  tags: ['!autodocs'],
};
