/**
 * What a field may stand in. `wrap(content, component)` gives the markup, where `component` writes
 * one of the kit's components in the form at hand. `opener` is what the user clicks to get there.
 */
export const containers = {
  modal: {
    opener: '#enter',
    wrap: (content, component) =>
      '<button type="button" id="enter" ux-opens="#box">Open</button>' +
      component('modal', { id: 'box', title: 'Edit' }, content),
  },
  drawer: {
    opener: '#enter',
    wrap: (content, component) =>
      '<button type="button" id="enter" ux-opens="#box">Open</button>' +
      component('drawer', { id: 'box', title: 'Edit' }, content),
  },
  popover: {
    opener: '#enter',
    wrap: (content, component) =>
      component(
        'popover',
        {},
        `<button type="button" id="enter">Open</button><div>${content}</div>`,
      ),
  },
  tab: {
    opener: '#box [role=tab]:nth-child(2)',
    wrap: (content, component) =>
      component(
        'tabs',
        { id: 'box', tabs: 'First, Fields' },
        `<div>First</div><div>${content}</div>`,
      ),
  },
  step: {
    opener: '#box > [gx-part] > [data-next]',
    wrap: (content, component) =>
      component(
        'stepper',
        { id: 'box', steps: 'First, Fields' },
        `<div>First</div><div>${content}</div>`,
      ),
  },
  accordion: {
    opener: '#enter',
    wrap: (content, component) =>
      component(
        'accordion',
        {},
        `<div><button type="button" id="enter">Fields</button><div>${content}</div></div>`,
      ),
  },
  'paged table row': {
    opener: '#box > .tx-pagination [rel=next], #box > * > .tx-pagination [rel=next]',
    wrap(content, _, form) {
      const rows = `<thead><tr><th>Name</th><th>Fields</th></tr></thead>
        <tbody><tr><td>A</td><td></td></tr><tr><td>B</td><td>${content}</td></tr></tbody>`;
      return form === 'attribute'
        ? `<div id="box"><table tx-sortable tx-sort="Name" tx-paginate tx-per-page="1">${rows}</table></div>`
        : `<div id="box"><gx-table sortable sort="Name" paginate per-page="1"><table>${rows}</table></gx-table></div>`;
    },
  },
  'draggable card': {
    wrap: (content, _, form) =>
      form === 'attribute'
        ? `<div dx-drop-zone dx-sort><div dx-draggable>${content}</div><div dx-draggable>Other</div></div>`
        : `<gx-drag-zone sort><gx-draggable>${content}</gx-draggable><gx-draggable>Other</gx-draggable></gx-drag-zone>`,
  },
  'bx-for row': {
    wrap: (content, _, form) =>
      form === 'attribute'
        ? `<div bx-scope='{"lines":[{"id":1}]}'><template bx-for="line in lines" bx-key="line.id"><div>${content}</div></template></div>`
        : `<gx-scope scope='{"lines":[{"id":1}]}'><gx-for for="line in lines" key="line.id"><template><div>${content}</div></template></gx-for></gx-scope>`,
  },
  'bx-form': { isForm: true, wrap: (content) => content },
};

export const NO_CONTAINER = { wrap: (content) => content };

const componentIn =
  (form) =>
  (name, { id, ...options }, content) => {
    const prefix = form === 'attribute' ? 'ux-' : '';
    const attributes = Object.entries(options).map(([key, value]) => `${prefix}${key}="${value}"`);
    if (id) attributes.push(`id="${id}"`);
    return form === 'attribute'
      ? `<div ux-enhance="${name}" ${attributes.join(' ')}>${content}</div>`
      : `<gx-${name} ${attributes.join(' ')}>${content}</gx-${name}>`;
  };

/** The subject between two plain fields. */
export const between = (subject) =>
  `<p><input id="before" name="before" aria-label="Before"></p><div id="subject">${subject}</div>
  <p><input id="after" name="after" aria-label="After"></p>`;

/** A form with the content in the container. Its own button is first, so that Enter presses it. */
export function formWith(content, container, form) {
  const inner = `<button id="send">Send</button>${container.wrap(content, componentIn(form), form)}`;
  if (!container.isForm) return `<form id="form">${inner}</form>`;
  return form === 'attribute'
    ? `<form id="form" bx-form>${inner}</form>`
    : `<gx-form><form id="form">${inner}</form></gx-form>`;
}
