const typeText = (type) =>
  Array.isArray(type)
    ? type.map((value) => `'${value}'`).join(' | ')
    : type === 'json'
      ? 'unknown'
      : type;

function declaration({ tag, className, description, options, events, methods }) {
  const typed = (option) => ({
    description: option.description,
    type: { text: typeText(option.type) },
    default: JSON.stringify(option.default),
  });
  return {
    kind: 'class',
    name: className,
    tagName: tag,
    customElement: true,
    description,
    attributes: options.map((option) => ({
      name: option.attribute,
      fieldName: option.name,
      ...typed(option),
    })),
    members: [
      ...options.map((option) => ({
        kind: 'field',
        name: option.name,
        attribute: option.attribute,
        ...typed(option),
      })),
      ...methods.map((name) => ({ kind: 'method', name })),
    ],
    events: events.map((event) => ({ ...event, type: { text: 'CustomEvent' } })),
  };
}

export const customElementsManifest = (elements) => ({
  schemaVersion: '2.1.0',
  modules: elements.map((element) => {
    const path = element.file.replace(/^src(.*)ts$/, 'lib$1js');
    const reference = { name: element.className, module: path };
    return {
      kind: 'javascript-module',
      path,
      declarations: [declaration(element)],
      exports: [
        { kind: 'js', name: element.className, declaration: reference },
        { kind: 'custom-element-definition', name: element.tag, declaration: reference },
      ],
    };
  }),
});

/**
 * Fills each `<!-- options: name -->` block of a docs page with that behavior's table.
 * `<!-- options: name except a b -->` leaves out options that the page has listed already.
 */
export function withOptionTables(markdown, behaviors) {
  const block = /(<!-- options: (\S+)(?: except (.*?))? -->)[^]*?(<!-- \/options -->)/g;
  return markdown.replace(block, (_, open, name, except = '', close) => {
    const behavior = behaviors.find((candidate) => candidate.name === name);
    if (!behavior) throw new Error(`The docs name a behavior that does not exist: ${name}`);
    const rows = behavior.options
      .filter((option) => !except.split(' ').includes(option.name))
      .map((option) => [
        `\`${option.prefixed}\``,
        Array.isArray(option.type)
          ? option.type.map((value) => `\`${value}\``).join(', ')
          : option.type,
        option.default === undefined || option.default === '' ? '' : `\`${option.default}\``,
        option.description.replaceAll('|', '\\|'),
      ]);
    const table = [['Attribute', 'Type', 'Default', 'Description'], Array(4).fill('---'), ...rows];
    return [open, table.map((cells) => `| ${cells.join(' | ')} |`).join('\n'), close].join('\n\n');
  });
}
