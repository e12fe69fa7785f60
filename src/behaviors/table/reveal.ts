import { onReveal, useEdits } from '../../patterns/panels.ts';
import type { Feature } from './features.ts';

/** Turns to the row of a field that must be seen, such as a form's first invalid one. */
const revealRows: Feature = (context) => {
  const { scope, model, choices } = context;
  const currentEdit = useEdits(scope);

  onReveal(scope, (target) => {
    // A script that checks the form on every key must not turn the page under the user.
    const isEditing = currentEdit() === 'input' || currentEdit() === 'change';
    if (isEditing || !(target as Element).closest('[tx-hidden]')) return;
    const index = model.items.findIndex(({ rows }) => rows.some((row) => row.contains(target)));
    if (index < 0 || model.items[index]!.isHidden) return;
    if (!context.view.matches.includes(index)) context.change({ filter: '' });

    const { paginate, perPage } = scope.options;
    if (!paginate) return context.scrollTo?.(context.view.order.indexOf(index));
    const place = model.sorted(context.view.matches, choices.sort).indexOf(index);
    context.change({ page: Math.floor(place / perPage) + 1 });
  });

  return () => {};
};

export default revealRows;
