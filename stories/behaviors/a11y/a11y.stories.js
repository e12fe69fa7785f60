import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Accessibility/Other helpers',
  component: 'gx-a11y',
  argTypes: controlsOf('gx-a11y'),
};

export const Attribute = attributeStory(
  'ax',
  { enhance: 'button', label: 'Close' },
  (options) => `<span ${options}>×</span>`,
);

export const Element = elementStory(
  { enhance: 'button', label: 'Close' },
  (options) => `<gx-a11y ${options}><button>×</button></gx-a11y>`,
);

export const LoadingButton = attributeStory(
  'ax',
  { enhance: 'button', loading: true },
  (options) => `<button ${options}>Saving</button>`,
);

export const Label = attributeStory(
  'ax',
  { enhance: 'label', type: 'currency' },
  (options) => `<span ${options}>€1,299.50</span>`,
);

export const Input = attributeStory(
  'ax',
  { enhance: 'input' },
  (options) => `<input name="q" placeholder="Search" ${options}>`,
);

export const Image = attributeStory(
  'ax',
  { enhance: 'image', label: 'Sales', description: 'Up by a third' },
  (options) =>
    `<svg width="80" height="40" ${options}><path d="M0 40 80 0v40z" fill="#0d9488"/></svg>`,
);

export const Nav = attributeStory(
  'ax',
  { enhance: 'nav', 'nav-label': 'Account', current: '#billing' },
  (options) =>
    `<nav ${options}><a href="#profile">Profile</a> · <a href="#billing">Billing</a></nav>`,
);

export const Table = attributeStory(
  'ax',
  { enhance: 'table', caption: 'Stock', sortable: true },
  (options) =>
    `<table ${options}><thead><tr><th>Fruit</th><th>Crates</th></tr></thead><tbody><tr><th>Pears</th><td>12</td></tr><tr><th>Figs</th><td>7</td></tr></tbody></table>`,
);

export const Modal = attributeStory(
  'ax',
  { enhance: 'modal' },
  (options) =>
    `<button onclick="this.nextElementSibling.showModal()">Read the terms</button><dialog ${options}><h2>Terms</h2><form method="dialog"><button>Agree</button></form></dialog>`,
);

export const FocusTrap = attributeStory(
  'ax',
  { enhance: 'focus', trap: true },
  (options) => `<p ${options}><button>Cut</button> <button>Copy</button> Escape lets Tab out.</p>`,
);

export const Tooltip = attributeStory(
  'ax',
  { enhance: 'tooltip', tooltip: 'Keeps a copy for 30 days' },
  (options) => `<button ${options}>Archive</button>`,
);

export const Status = attributeStory(
  'ax',
  { enhance: 'status' },
  (options) => `<p ${options}>Saved</p>`,
);

export const ErrorMessage = attributeStory(
  'ax',
  { enhance: 'error' },
  (options) => `<p ${options}>The card was declined</p>`,
);
