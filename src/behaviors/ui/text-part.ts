import type { Scope } from '../../core/scope.ts';
import { h } from '../../patterns/dom.ts';
import { setText } from '../../patterns/text.ts';

interface Placement {
  tag?: 'span' | 'div' | 'label';
  position?: InsertPosition;
  anchor?: Element;
}

/** A generated node that is there while it has something to say. `marker` is its attribute. */
export function textPart(
  scope: Pick<Scope, 'part' | 'removePart'>,
  marker: string,
  text: string | false | undefined,
  { tag = 'span', position, anchor }: Placement = {},
): HTMLElement | undefined {
  if (!text) return void scope.removePart(marker);
  const part = scope.part(marker, () => h(tag, { [marker]: '' }), position, anchor);
  setText(part, text);
  return part;
}
