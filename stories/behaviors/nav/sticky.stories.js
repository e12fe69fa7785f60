import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { scrollingBox } from './chapters.js';

export default {
  title: 'Navigation/Sticky',
  component: 'gx-sticky',
  argTypes: controlsOf('gx-sticky'),
};

const bar = '<div ux-enhance="alert" ux-variant="info">This stays while you scroll.</div>';

export const Attribute = attributeStory('nx-sticky', { top: '0' }, (options) =>
  scrollingBox(`<div nx-sticky ${options}>${bar}</div>`),
);

export const Element = elementStory({ top: '1rem' }, (options) =>
  scrollingBox(`<gx-sticky ${options}>${bar}</gx-sticky>`),
);
