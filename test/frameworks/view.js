/** The page as virtual nodes. `h` is React's `createElement`, or a look-alike for Vue. */
export const view = (h, { total, rows, tabs, tasks, note }, { isMounted, list }) =>
  h(
    'main',
    { 'gx-ignore': isMounted ? undefined : '' },
    h('p', { className: 'total', 'fx-format': 'currency' }, total),
    h('gx-format', { className: 'total', format: 'currency' }, total),
    note && h('p', {}, 'Note'),
    h(
      'table',
      { 'tx-sortable': '', 'tx-paginate': '', 'tx-per-page': 2, className: note ? 'a' : 'b' },
      h('thead', {}, h('tr', {}, h('th', {}, 'Price'))),
      h(
        'tbody',
        {},
        rows.map(({ id, price }) =>
          h('tr', { key: id }, h('td', { 'fx-format': 'currency' }, price)),
        ),
      ),
    ),
    h(
      'div',
      { 'ux-enhance': 'tabs', 'ux-tabs': tabs.join() },
      tabs.map((name) => h('div', { key: name }, `${name}: ${total}`)),
    ),
    h(
      'ul',
      { 'dx-drop-zone': '', 'dx-sort': '', 'dx-controlled': '', ref: list },
      tasks.map((task) => h('li', { key: task, 'dx-draggable': '' }, task)),
    ),
    h('button', { 'ux-opens': '#modal' }, 'Open'),
    h(
      'dialog',
      { id: 'modal', 'ux-enhance': 'modal', 'ux-title': 'Details' },
      h('div', { className: 'ux-modal__body' }, note ? h('b', {}, 'New') : h('i', {}, 'Old')),
    ),
  );

export function reordered(items, { oldIndex, newIndex }) {
  const next = [...items];
  next.splice(newIndex, 0, ...next.splice(oldIndex, 1));
  return next;
}
