import { processWithHtmx } from '../../patterns/htmx-process.ts';
import { setText } from '../../patterns/text.ts';
import { isObject } from './message.ts';
import type { MessageScope } from './options.ts';
import { fillTemplate } from './template.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    /** Someone joined or left the presence channel. */
    'rx:presence': CustomEvent<{ members: unknown[]; count: number }>;
  }
}

const CHANNELS = '[rx-channel],gx-channel,gx-presence';

/** The descendants that match and belong to no inner channel. */
export const ownSlots = (element: Element, selector: string): Element[] =>
  [...element.querySelectorAll(selector)].filter((slot) => {
    const owner = slot.closest(CHANNELS);
    return owner === element || !element.contains(owner);
  });

/** Returns what renders a presence channel's members: one copy of the template each, and a count. */
export function createRoster(scope: MessageScope) {
  const { element } = scope;
  /** What each member's row was made from. */
  let rows = new Map<string, string>();
  let announced = '[]';

  return (byId: Record<string, unknown>, counters: Element[]): void => {
    const [template] = ownSlots(element, 'template:not([bx-for],[bx-if])') as HTMLTemplateElement[];
    const previous = rows;
    rows = new Map();
    for (const [id, info] of template?.content.firstElementChild ? Object.entries(byId) : []) {
      const member = { id, ...(isObject(info) && info) };
      const recipe = JSON.stringify(member) + template!.innerHTML;
      let made: Element | undefined;
      const create = (): Element => (made = fillTemplate(template!, member).firstElementChild!);
      if (previous.get(id) !== recipe) scope.removePart(`member-${id}`);
      rows.set(id, recipe);
      scope.part(`member-${id}`, create, 'beforebegin', template);
      if (made) processWithHtmx(made);
    }
    for (const id of previous.keys()) if (!rows.has(id)) scope.removePart(`member-${id}`);

    const members = Object.values(byId);
    const count = members.length;
    for (const counter of counters) setText(counter, `${count}`);
    const ids = JSON.stringify(Object.keys(byId));
    if (ids === announced) return;
    announced = ids;
    scope.emit('rx:presence', { members, count });
  };
}
