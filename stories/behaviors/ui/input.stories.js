import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stack } from './gallery.js';

export default { title: 'UI kit/Input', component: 'gx-input', argTypes: controlsOf('gx-input') };

const args = { label: 'Email', placeholder: 'ada@example.com', error: 'false' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<input ux-enhance="input" ${options}>`,
);

export const Element = elementStory(args, (options) => `<gx-input ${options}></gx-input>`);

export const States = stack(
  [
    'help="A line of help"',
    'error="This is required"',
    'success="Looks good"',
    'loading',
    'disabled',
    'size="sm"',
    'size="lg"',
    'readonly',
  ],
  (state) => `<gx-input ${state} label="Name" value="Ada"></gx-input>`,
);
