import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row, SIZES, stack } from './gallery.js';

export default {
  title: 'UI kit/Switch',
  component: 'gx-switch',
  argTypes: controlsOf('gx-switch'),
};

const args = { label: 'Dark mode', checked: true, disabled: false };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<input type="checkbox" ux-enhance="switch" ${options}>`,
);

export const Element = elementStory(args, (options) => `<gx-switch ${options}></gx-switch>`);

export const States = stack(
  [
    'help="A line of help"',
    'checked',
    'disabled',
    'error="This is required"',
    'checked on-bg="success"',
  ],
  (state) => `<gx-switch ${state} label="Dark mode"></gx-switch>`,
);

export const Sizes = row(SIZES, (size) => `<gx-switch size="${size}" checked>${size}</gx-switch>`);
