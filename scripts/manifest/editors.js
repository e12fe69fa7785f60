/** VS Code's custom data format for HTML, which other editors read too. */
export function editorData({ elements, behaviors }, entryAttributes, moreChoices) {
  const attribute = (name, { type, description }) => ({
    name,
    description,
    ...(Array.isArray(type) && { values: type.map((value) => ({ name: value })) }),
    ...(type === 'boolean' && { valueSet: 'v' }),
  });

  const prefixed = new Map();
  for (const option of behaviors.flatMap(({ options }) => options)) {
    // Several behaviors of one module may give one attribute different choices.
    const known = prefixed.get(option.prefixed) ?? option;
    const choices = [known.type, option.type].filter(Array.isArray).flat();
    prefixed.set(option.prefixed, {
      ...known,
      type: choices.length ? [...new Set(choices)] : known.type,
    });
  }
  for (const [prefix, names] of Object.entries(entryAttributes)) {
    for (const name of [...names.split(' '), 'opts']) {
      if (!prefixed.has(`${prefix}-${name}`)) prefixed.set(`${prefix}-${name}`, {});
    }
  }
  for (const [name, type] of Object.entries(moreChoices))
    prefixed.set(name, { ...prefixed.get(name), type });
  prefixed.set('gx-ignore', { type: 'boolean', description: 'Nothing inside is upgraded.' });

  return {
    version: 1.1,
    tags: elements.map(({ tag, description, options }) => ({
      name: tag,
      description,
      attributes: options.map((option) => attribute(option.attribute, option)),
    })),
    globalAttributes: [...prefixed].map(([name, option]) => attribute(name, option)),
  };
}

/** Declares the tags for React's JSX. Attributes with a hyphen need no declaration. */
export function reactTypes({ elements }) {
  const typeOf = ({ type }) =>
    Array.isArray(type)
      ? type.map((value) => `'${value}'`).join(' | ')
      : ({ number: 'number | `${number}`', string: 'string | number', json: 'unknown' }[type] ??
        type);
  const tags = elements.map(({ tag, options }) => {
    const members = options.flatMap((option) =>
      [...new Set([option.name, option.attribute])].map(
        (name) => `        /** ${option.description} */\n        '${name}'?: ${typeOf(option)};\n`,
      ),
    );
    return `      '${tag}': Props<'${tag}', {\n${members.join('')}      }>;\n`;
  });
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import './index.js';

type Props<Tag extends keyof HTMLElementTagNameMap, Options> = Options &
  Omit<DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[Tag]>, HTMLElementTagNameMap[Tag]>, keyof Options>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${tags.join('')}    }
  }
}
`;
}
