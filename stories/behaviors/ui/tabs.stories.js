import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'UI kit/Tabs', component: 'gx-tabs', argTypes: controlsOf('gx-tabs') };

const content = `<div>Three projects are active.</div><div>Ada moved three cards.</div><div data-disabled>Nothing is due.</div>`;
const element = (options) => `<gx-tabs ${options}>${content}</gx-tabs>`;
const args = { tabs: 'Overview, Activity, Billing' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="tabs" ${options}>${content}</div>`,
);

export const Element = elementStory(args, element);

export const Pills = elementStory({ ...args, pills: true }, element);

export const Vertical = elementStory({ ...args, orientation: 'vertical' }, element);

export const Colored = elementStory({ ...args, 'active-bg': 'rebeccapurple', size: 'sm' }, element);
