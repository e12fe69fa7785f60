import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'Binding/Scope', component: 'gx-scope', argTypes: controlsOf('gx-scope') };

const COUNTER = '<button bx-on:click="count++">Add one</button> <output bx-bind="count"></output>';
const args = { scope: '{"count": 3}' };

export const Attribute = attributeStory('bx', args, (options) =>
  `<p ${options}>${COUNTER}</p>`.repeat(2),
);

export const Element = elementStory(args, (options) =>
  `<gx-scope ${options}><p>${COUNTER}</p></gx-scope>`.repeat(2),
);
