import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stack } from './gallery.js';

export default {
  title: 'UI kit/Skeleton',
  component: 'gx-skeleton',
  argTypes: controlsOf('gx-skeleton'),
};

const args = { shape: 'text', rows: 3 };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="skeleton" ${options}></div>`,
);

export const Element = elementStory(args, (options) => `<gx-skeleton ${options}></gx-skeleton>`);

export const Shapes = stack(
  ['shape="circle"', 'shape="rect"', 'rows="2" animate="false"'],
  (state) => `<gx-skeleton ${state}></gx-skeleton>`,
);
