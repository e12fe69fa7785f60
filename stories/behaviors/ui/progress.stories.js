import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stack } from './gallery.js';

export default {
  title: 'UI kit/Progress',
  component: 'gx-progress',
  argTypes: controlsOf('gx-progress'),
};

const args = { value: 60, label: 'Upload', 'show-value': true };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="progress" ${options}></div>`,
);

export const Element = elementStory(args, (options) => `<gx-progress ${options}></gx-progress>`);

export const States = stack(
  ['indeterminate', 'value="40" striped', 'value="90" variant="danger"', 'value="20" size="sm"'],
  (state) => `<gx-progress ${state}></gx-progress>`,
);

export const Native = stack([
  '<progress ux-enhance="progress" ux-label="Upload" value="0.4"></progress>',
]);
