import { createElement, StrictMode, useEffect, useRef, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { reordered, view } from './view.js';

function Shop({ initial, waits }) {
  const [state, setState] = useState(initial);
  const [isMounted, setMounted] = useState(!waits);
  const list = useRef();
  useEffect(() => {
    const { current } = list;
    const onDrop = ({ detail }) =>
      setState((old) => ({ ...old, tasks: reordered(old.tasks, detail) }));
    window.change = (changes) => setState((old) => ({ ...old, ...changes }));
    current.addEventListener('dx:drop', onDrop);
    setMounted(true);
    return () => current.removeEventListener('dx:drop', onDrop);
  }, []);
  return view(createElement, state, { isMounted, list });
}

export const app = (props) => createElement(StrictMode, {}, createElement(Shop, props));

export function mount(container, props) {
  const root = container.firstChild ? hydrateRoot(container, app(props)) : createRoot(container);
  if (!container.firstChild) root.render(app(props));
  return () => root.unmount();
}
