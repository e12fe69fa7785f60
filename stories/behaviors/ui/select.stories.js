import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stack } from './gallery.js';

export default {
  title: 'UI kit/Select',
  component: 'gx-select',
  argTypes: controlsOf('gx-select'),
};

const args = { label: 'Role', size: 'md' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) =>
    `<select ux-enhance="select" ${options}><option>Viewer</option><option>Editor</option></select>`,
);

export const Element = elementStory(
  args,
  (options) => `<gx-select ${options}><option>Viewer</option><option>Editor</option></gx-select>`,
);

export const States = stack(
  [
    'help="A line of help"',
    'error="This is required"',
    'success="Looks good"',
    'loading',
    'disabled',
    'size="sm"',
    'size="lg"',
    'multiple',
  ],
  (state) =>
    `<gx-select ${state} label="Role"><option>Viewer</option><option>Editor</option></gx-select>`,
);
