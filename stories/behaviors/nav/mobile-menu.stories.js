import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Navigation/Mobile menu',
  component: 'gx-mobile-menu',
  argTypes: controlsOf('gx-mobile-menu'),
};

const content = `<button data-mobile-trigger ux-enhance="button" ux-variant="outline">Menu</button>
  <nav data-mobile-menu ux-enhance="nav" ux-orientation="vertical"><a href="#home">Home</a><a href="#about">About</a></nav>`;
const element = (options) => `<gx-mobile-menu ${options}>${content}</gx-mobile-menu>`;
const args = { 'close-on-click': true };

export const Attribute = attributeStory(
  'nx-mobile',
  args,
  (options) => `<div nx-mobile ${options}>${content}</div>`,
);

export const Element = elementStory(args, element);

export const OnAWideScreen = elementStory({ breakpoint: 200 }, element);
