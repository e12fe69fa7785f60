const button = '<button ux-enhance="button">Save</button>';
const badge = '<span ux-enhance="badge">1</span>';
const form = `<form ux-enhance="card"><input ux-enhance="input"><select ux-enhance="select"></select>
  <input type="checkbox" ux-enhance="switch">${button}</form>`;

export const sizes = [
  { label: 'A page with buttons and badges', body: button + badge, limit: 23 },
  {
    label: 'The same with tags',
    body: '<gx-button>Save</gx-button><gx-badge>1</gx-badge>',
    limit: 29,
  },
  { label: 'A form in a card', body: form, limit: 34 },
];
