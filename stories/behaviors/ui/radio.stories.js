import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row, SIZES, stack } from './gallery.js';

export default { title: 'UI kit/Radio', component: 'gx-radio', argTypes: controlsOf('gx-radio') };

const args = { label: 'Monthly', checked: true, disabled: false };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<input type="radio" ux-enhance="radio" ${options}>`,
);

export const Element = elementStory(args, (options) => `<gx-radio ${options}></gx-radio>`);

export const States = stack(
  ['help="A line of help"', 'checked', 'disabled', 'error="This is required"'],
  (state) => `<gx-radio ${state} label="Monthly"></gx-radio>`,
);

export const Sizes = row(SIZES, (size) => `<gx-radio size="${size}" checked>${size}</gx-radio>`);
