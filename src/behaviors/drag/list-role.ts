import { behavior } from '../../core/behavior.ts';
import { zones } from './board.ts';

/** `<gx-draggable>` means nothing by itself, so within a list it says that it is an item. */
export const listItemRole = behavior({
  name: 'drag-item-role',
  prefix: 'dx',
  options: {},
  shallow: true,
  connect(scope) {
    const { element } = scope;
    scope.render(() => {
      const isListed = element.parentElement?.matches('ul,ol,[role=list]');
      scope.attr(element, 'role', isListed ? 'listitem' : undefined, 'fill');
    });
  },
});

/** A `<gx-drag-zone>` that sorts `<gx-draggable>` children, and has no others, is a list. */
export const listRole = behavior({
  name: 'drag-list-role',
  prefix: 'dx',
  options: {},
  connect(scope) {
    const { element } = scope;
    scope.render(() => {
      const children = [...element.children];
      const hasOnlyItems = children.every((child) => child.matches('gx-draggable'));
      const isList = hasOnlyItems && zones.get(element)?.options.sort;
      const role = element.getAttribute('role');
      scope.attr(element, 'role', isList ? 'list' : undefined, 'fill');
      if (role === element.getAttribute('role')) return;
      for (const child of children) (child as { requestUpdate?(): void }).requestUpdate?.();
    });
  },
});
