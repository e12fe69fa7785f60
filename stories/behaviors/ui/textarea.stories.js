import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stack } from './gallery.js';

export default {
  title: 'UI kit/Textarea',
  component: 'gx-textarea',
  argTypes: controlsOf('gx-textarea'),
};

const args = { label: 'Message', autosize: true };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<textarea ux-enhance="textarea" ${options}></textarea>`,
);

export const Element = elementStory(args, (options) => `<gx-textarea ${options}></gx-textarea>`);

export const States = stack(
  [
    'help="A line of help"',
    'error="This is required"',
    'success="Looks good"',
    'loading',
    'disabled',
    'size="sm"',
    'size="lg"',
  ],
  (state) => `<gx-textarea ${state} label="Message"></gx-textarea>`,
);
