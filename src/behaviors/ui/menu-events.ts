import type { Scope } from '../../core/scope.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    /** The user chose a menu item. */
    'ux:select': CustomEvent<{ item: HTMLElement; value: string }>;
  }
}

const detailOf = (item: HTMLElement): object => ({
  item,
  value: item.dataset.value ?? item.getAttribute('value') ?? item.textContent.trim(),
});

/** The events of a menu's items, in the shape that the patterns ask for. */
export const menuEvents = (
  scope: Pick<Scope, 'emit'>,
): {
  chosen: (item: HTMLElement) => boolean;
  checking: (item: HTMLElement, checked: boolean, apply: () => void) => void;
} => ({
  chosen: (item) => scope.emit('ux:select', detailOf(item), { cancelable: true }),
  checking(item, checked, apply) {
    const detail = { ...detailOf(item), checked };
    if (!scope.emit('ux:before-change', detail, { cancelable: true })) return;
    apply();
    scope.emit('ux:change', detail);
  },
});
