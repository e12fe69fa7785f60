import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stack } from './gallery.js';

export default { title: 'UI kit/Card', component: 'gx-card', argTypes: controlsOf('gx-card') };

const args = { title: 'Storage', elevated: false, hoverable: false };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="card" ${options}><p>You have used 72% of your plan.</p></div>`,
);

export const Element = elementStory(
  args,
  (options) => `<gx-card ${options}><p>You have used 72% of your plan.</p></gx-card>`,
);

export const States = stack(
  ['elevated', 'hoverable', 'header-bg="primary"', 'bg="dark"'],
  (state) =>
    `<gx-card ${state} title="Storage"><p>${state}</p><div class="ux-card__footer">Updated today</div></gx-card>`,
);
