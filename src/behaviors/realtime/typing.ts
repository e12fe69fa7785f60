import type { Scope } from '../../core/scope.ts';
import { h } from '../../patterns/dom.ts';
import { setText } from '../../patterns/text.ts';
import { asText, decode, valueAt } from './message.ts';
import { text } from './texts.ts';

/** Longer than the pause between one typist's whispers, so that the line does not blink. */
const SHOWN_MS = 3000;

/** Keeps track of who is typing, from their whispers. */
export function createTypists(scope: Pick<Scope, 'timeout' | 'update' | 'part' | 'removePart'>) {
  const typists = new Map<string, { name: string; cancel: () => void }>();
  let slotCount = 0;

  function sentence(): string {
    const [name = '', other = ''] = [...typists.values()].map((typist) => typist.name);
    const key = (['typingOne', 'typingTwo'] as const)[typists.size - 1] ?? 'typingMany';
    return text(key, { name, other });
  }

  return {
    hear(whisper: unknown): void {
      const data = decode(whisper);
      const name = asText(valueAt(data, 'name')).slice(0, 100) || text('someone');
      const key = asText(valueAt(data, 'id')) || name;
      const forget = (): void => {
        typists.delete(key);
        scope.update();
      };
      typists.get(key)?.cancel();
      if (valueAt(data, 'typing') === false) return forget();
      typists.set(key, { name, cancel: scope.timeout(forget, SHOWN_MS) });
      scope.update();
    },

    /** The line is a generated part, so that no snapshot keeps it. */
    render(slots: Element[]): void {
      const shown = typists.size ? slots : [];
      while (slotCount > shown.length) scope.removePart(`typing-${--slotCount}`);
      slotCount = shown.length;
      shown.forEach((slot, index) => {
        const line = scope.part(`typing-${index}`, () => h('span'), 'beforeend', slot);
        setText(line, sentence());
      });
    },
  };
}
