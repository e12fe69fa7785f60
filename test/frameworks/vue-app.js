import { createApp, createSSRApp, h, onMounted, reactive, ref } from 'vue';
import { reordered, view } from './view.js';

const createElement = (tag, { className, ...props }, ...children) =>
  h(tag, { ...props, ...(className && { class: className }) }, children);

const Shop = {
  props: ['initial', 'waits'],
  setup({ initial, waits }) {
    const state = reactive({ ...initial });
    const isMounted = ref(!waits);
    const list = ref();
    onMounted(() => {
      window.change = (changes) => Object.assign(state, changes);
      list.value.addEventListener(
        'dx:drop',
        ({ detail }) => (state.tasks = reordered(state.tasks, detail)),
      );
      isMounted.value = true;
    });
    return () => view(createElement, state, { isMounted: isMounted.value, list });
  },
};

export const app = (props) => createSSRApp(Shop, props);

export function mount(container, props) {
  const root = container.firstChild ? app(props) : createApp(Shop, props);
  root.mount(container);
  return () => root.unmount();
}
