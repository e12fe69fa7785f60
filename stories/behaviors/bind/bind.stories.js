import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'Binding/Value', component: 'gx-bind', argTypes: controlsOf('gx-bind') };

const order = (total) => `<div bx-scope>
  <label>Price <input type="number" bx-model="price" value="4.5"></label>
  <label>Quantity <input type="number" bx-model="quantity" value="2"></label>
  <p>Total: ${total}</p></div>`;
const args = { computed: 'price * quantity', bind: 'total' };

export const Attribute = attributeStory('bx', args, (options) =>
  order(`<b ${options} fx-format="currency"></b>`),
);

export const Element = elementStory(args, (options) => order(`<gx-bind ${options}></gx-bind>`));

export const Debounced = attributeStory(
  'bx',
  { debounce: 300 },
  (options) =>
    `<div bx-scope><label>Search <input bx-model="search" ${options}></label><p>Looking for: <b bx-bind="search"></b></p></div>`,
);
