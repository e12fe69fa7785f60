import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Sidebar',
  component: 'gx-sidebar',
  argTypes: controlsOf('gx-sidebar'),
};

const content = `<h2>Workspace</h2><a href="#inbox" aria-current="page">Inbox</a><a href="#projects">Projects</a><a href="#team">Team</a>`;
const element = (options) =>
  `<p><button ux-enhance="button" ux-toggles="#sidebar">Sidebar</button></p><gx-sidebar id="sidebar" ${options}>${content}</gx-sidebar>`;
const args = { label: 'Workspace' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) =>
    `<p><button ux-enhance="button" ux-toggles="#sidebar">Sidebar</button></p><aside id="sidebar" ux-enhance="sidebar" ${options}>${content}</aside>`,
);

export const Element = elementStory(args, element);

export const Collapsed = elementStory({ ...args, collapsed: true }, element);

export const Dark = elementStory({ ...args, bg: 'dark' }, element);

export const AboveThePage = elementStory({ ...args, breakpoint: 5000 }, element);
