import manifest from '../custom-elements.json';

const declarations = manifest.modules.flatMap((module) => module.declarations);

/** A control for each attribute of an element, and no control for its other members. */
export function controlsOf(tag) {
  const { attributes, members, events } = declarations.find(({ tagName }) => tagName === tag);
  const controls = {};
  for (const { name } of [...members, ...events]) controls[name] = { control: false };
  for (const { name, type } of attributes) {
    const options = type.text.match(/[^' |]+(?=')/g);
    const simple = ['boolean', 'number'].includes(type.text) ? type.text : 'text';
    controls[name] = options ? { control: 'select', options } : { control: simple };
  }
  return controls;
}

function attributesOf(args, prefix) {
  const quoted = (value) => String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return Object.entries(args)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => prefix + name + (value === true ? '' : `="${quoted(value)}"`))
    .join(' ');
}

/** A story of the attribute form. `markup` gets the controls' values as prefixed attributes. */
export const attributeStory = (prefix, args, markup) => ({
  args,
  render: (values) => markup(attributesOf(values, prefix + '-')),
});

/** A story of the element form. */
export const elementStory = (args, markup) => ({
  args,
  render: (values) => markup(attributesOf(values, '')),
});
