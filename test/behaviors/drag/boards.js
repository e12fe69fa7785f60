// A board of two controlled lists, as React and as Vue render it.
import { createElement, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, ref } from 'vue';

const START = { todo: ['a', 'b', 'c'], done: ['d'] };

const view = (create, lists) =>
  Object.entries(lists).map(([id, tasks]) =>
    create(
      'ul',
      { key: id, id, 'dx-drop-zone': id, 'dx-sort': '', 'dx-controlled': '' },
      tasks.map((task) => create('li', { key: task, id: task, 'dx-draggable': '' }, task)),
    ),
  );

function moved(lists, { sourceZone, dropZone, oldIndex, newIndex }) {
  const next = structuredClone(lists);
  next[dropZone.id].splice(newIndex, 0, ...next[sourceZone.id].splice(oldIndex, 1));
  return next;
}

const onDrop = (listener) => document.addEventListener('dx:drop', ({ detail }) => listener(detail));

function Board() {
  const [lists, setLists] = useState(START);
  useEffect(() => onDrop((drop) => setLists((old) => moved(old, drop))), []);
  return view(createElement, lists);
}

export const React = (container) => createRoot(container).render(createElement(Board));

export function Vue(container) {
  const lists = ref(START);
  let state = START;
  onDrop((drop) => (lists.value = state = moved(state, drop)));
  createApp({ render: () => view(h, lists.value) }).mount(container);
}
