export const VARIANTS = ['primary', 'secondary', 'success', 'danger', 'warning', 'info', 'neutral'];
export const SIZES = ['xs', 'sm', 'md', 'lg', 'xl'];

const gallery =
  (layout) =>
  (items, markup = String) => ({
    parameters: { controls: { disable: true } },
    render: () =>
      `<div style="${layout}; gap: 0.75rem">${items.map((item) => markup(item)).join('')}</div>`,
  });

/** A story that shows several pieces of markup side by side. */
export const row = gallery('display: flex; flex-wrap: wrap; align-items: center');

/** A story that shows them one under the other. */
export const stack = gallery('display: grid; max-width: 28rem');
