import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { CHAPTERS, scrollingBox } from './chapters.js';

export default {
  title: 'Navigation/Scroll spy',
  component: 'gx-scroll-spy',
  argTypes: controlsOf('gx-scroll-spy'),
};

const links = `<nav ux-enhance="nav" aria-label="Chapters">${CHAPTERS.map((name) => `<a href="#${name}">${name}</a>`).join('')}</nav>`;

export const Attribute = attributeStory(
  'nx-scroll-spy',
  { threshold: 0.5 },
  (options) => `<div nx-scroll-spy ${options}>${links}</div>${scrollingBox('')}`,
);

export const Element = elementStory(
  { threshold: 0.5 },
  (options) => `<gx-scroll-spy ${options}>${links}</gx-scroll-spy>${scrollingBox('')}`,
);
