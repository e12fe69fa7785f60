import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'Binding/Condition', component: 'gx-if', argTypes: controlsOf('gx-if') };

const gift = (content) =>
  `<div bx-scope><p><label><input type="checkbox" bx-model="gift" checked> This is a gift</label></p>${content}</div>`;

export const Attribute = attributeStory('bx', { if: 'gift' }, (options) =>
  gift(`<p ${options}>We will wrap it.</p>`),
);

export const Element = elementStory({ if: 'gift' }, (options) =>
  gift(`<gx-if ${options}>We will wrap it.</gx-if>`),
);
