import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Tables/Table',
  component: 'gx-table',
  argTypes: controlsOf('gx-table'),
};

const CITIES = ['Zürich', 'Austin', 'São Paulo', 'Malmö', 'Kraków', 'Seoul', 'Lyon'];

function order(_, index) {
  const shipped = new Date(Date.UTC(2024, 0, 1 + ((index * 37) % 365))).toISOString().slice(0, 10);
  const amount = ((index * 7919) % 5000).toLocaleString('en-US');
  return `<tr><td>A-${index + 1}</td><td>${CITIES[index % CITIES.length]}</td><td>${index % 8 === 3 ? '—' : shipped}</td><td>$${amount}</td></tr>`;
}

const orders = (attributes, count = 48) => `<table ${attributes}>
  <caption>Orders</caption>
  <thead><tr><th>Order</th><th>City</th><th>Shipped</th><th>Amount</th></tr></thead>
  <tbody>${Array.from({ length: count }, order).join('')}</tbody>
</table>`;

const BASICS = { sortable: true, paginate: true, 'per-page': 6, filterable: true };

export const Attribute = attributeStory('tx', BASICS, orders);

export const Element = elementStory(
  BASICS,
  (options) => `<gx-table ${options}>${orders('')}</gx-table>`,
);

export const SortedByTwoColumns = attributeStory('tx', { ...BASICS, sort: 'City,-Amount' }, orders);

export const NoMatches = attributeStory('tx', { ...BASICS, filter: 'Atlantis' }, orders);

export const SelectAndExport = attributeStory(
  'tx',
  { ...BASICS, selectable: true, export: 'orders' },
  orders,
);

export const Virtual = attributeStory(
  'tx',
  { sortable: true, virtual: 'auto', buffer: 10 },
  (options) =>
    `<div role="region" aria-label="All orders" tabindex="0" style="max-height: 24rem; overflow: auto">${orders(options, 5000)}</div>`,
);

export const RightToLeft = attributeStory(
  'tx',
  BASICS,
  (options) => `<div dir="rtl">${orders(options)}</div>`,
);
