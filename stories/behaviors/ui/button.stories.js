import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { row, SIZES, VARIANTS } from './gallery.js';

export default {
  title: 'UI kit/Button',
  component: 'gx-button',
  argTypes: controlsOf('gx-button'),
};

const args = { variant: 'primary', size: 'md', loading: false };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<button ux-enhance="button" ${options}>Save</button>`,
);

export const Element = elementStory(args, (options) => `<gx-button ${options}>Save</gx-button>`);

export const Variants = row(
  [...VARIANTS, 'outline', 'ghost'],
  (variant) => `<gx-button variant="${variant}">${variant}</gx-button>`,
);

export const Sizes = row(SIZES, (size) => `<gx-button size="${size}">${size}</gx-button>`);

export const States = row(
  ['loading', 'disabled', 'pill', 'block'],
  (state) => `<gx-button ${state}>${state}</gx-button>`,
);

export const Colors = row(
  ['hotpink', '#777', 'navy', 'dark', 'light'],
  (bg) => `<gx-button bg="${bg}">${bg}</gx-button>`,
);
