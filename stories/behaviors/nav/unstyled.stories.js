import { attributeStory } from '../../support.js';

// The element forms of these are the UI kit's components.
export default { title: 'Navigation/Without the kit' };

export const Nav = attributeStory(
  'nx-nav',
  { 'active-class': 'nx-active', exact: false },
  (options) => `<nav nx-nav ${options}>
  <a href="#home" aria-current="page">Home</a> <a href="#help" nx-shortcut="alt+h">Help</a> <a href="#out" nx-confirm="Sign out?">Sign out</a></nav>`,
);

export const Breadcrumb = attributeStory(
  'nx-breadcrumb',
  { separator: '>', 'root-label': 'Home', schema: false },
  (options) => `<nav nx-breadcrumb ${options}></nav>`,
);

export const Tabs = attributeStory(
  'nx-tabs',
  { activation: 'auto' },
  (options) => `<div nx-tabs ${options}>
  <div><button data-tab="day">Day</button> <button data-tab="week">Week</button></div>
  <div data-panel="day">312 visitors today.</div><div data-panel="week">2,204 visitors this week.</div></div>`,
);

export const Pagination = attributeStory(
  'nx-pagination',
  { pages: 12, page: 3 },
  (options) => `<nav nx-pagination ${options}></nav>`,
);

export const Dropdown = attributeStory(
  'nx-dropdown',
  { placement: 'bottom-start' },
  (options) => `<div nx-dropdown ${options}>
  <button data-dropdown-trigger>Options</button>
  <ul data-dropdown-menu><li><a href="#edit">Edit</a></li><li><a href="#delete">Delete</a></li></ul></div>`,
);
