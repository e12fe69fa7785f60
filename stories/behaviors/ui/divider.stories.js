import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row } from './gallery.js';

export default {
  title: 'UI kit/Divider',
  component: 'gx-divider',
  argTypes: controlsOf('gx-divider'),
};

const args = { label: 'or' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="divider" ${options}></div>`,
);

export const Element = elementStory(args, (options) => `<gx-divider ${options}></gx-divider>`);

export const Vertical = row(['Edit', '<gx-divider orientation="vertical"></gx-divider>', 'Share']);
