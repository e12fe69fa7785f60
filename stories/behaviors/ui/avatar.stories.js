import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row, SIZES } from './gallery.js';

export default {
  title: 'UI kit/Avatar',
  component: 'gx-avatar',
  argTypes: controlsOf('gx-avatar'),
};

const args = { name: 'Jane Doe', size: 'lg', bg: 'teal' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="avatar" ${options}></div>`,
);

export const Element = elementStory(args, (options) => `<gx-avatar ${options}></gx-avatar>`);

export const Sizes = row(SIZES, (size) => `<gx-avatar size="${size}" name="Jane Doe"></gx-avatar>`);

export const Shapes = row(
  ['circle', 'rounded', 'square'],
  (shape) => `<gx-avatar shape="${shape}">JD</gx-avatar>`,
);

export const BrokenImage = row(['<gx-avatar><img src="data:," alt="Jane Doe"></gx-avatar>']);
