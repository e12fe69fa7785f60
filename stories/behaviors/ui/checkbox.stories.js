import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row, SIZES, stack } from './gallery.js';

export default {
  title: 'UI kit/Checkbox',
  component: 'gx-checkbox',
  argTypes: controlsOf('gx-checkbox'),
};

const args = { label: 'Accept terms', checked: true, disabled: false };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<input type="checkbox" ux-enhance="checkbox" ${options}>`,
);

export const Element = elementStory(args, (options) => `<gx-checkbox ${options}></gx-checkbox>`);

export const States = stack(
  ['help="A line of help"', 'checked', 'disabled', 'error="This is required"', 'indeterminate'],
  (state) => `<gx-checkbox ${state} label="Accept terms"></gx-checkbox>`,
);

export const Sizes = row(
  SIZES,
  (size) => `<gx-checkbox size="${size}" checked>${size}</gx-checkbox>`,
);
