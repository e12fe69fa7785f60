import type { Behavior } from '../../core/behavior.ts';
import { byPosition } from '../../core/notation.ts';
import { isOn } from '../../core/options.ts';
import { register } from '../../core/start.ts';
import { draggable } from './draggable.ts';
import { dropZone } from './drop-zone.ts';
import { startKeyboardDrag } from './keyboard.ts';

declare global {
  interface Window {
    DragX: { startKeyboardDrag: typeof startKeyboardDrag };
  }
}

const ORDER = ['id', 'dragClass', 'group'];

const field = (): Promise<Behavior> => import('./zone-field.ts').then(({ zoneField }) => zoneField);

register({
  prefix: 'dx',
  colon: { draggable: ORDER },
  fromClass: (words) => byPosition(words, '-', ['draggable', ...ORDER]),
  select(config) {
    const isZone = config.dropzone != null;
    return [
      isOn(config.draggable) && draggable,
      isZone && dropZone,
      isZone && !!config.field && field,
    ];
  },
  setup() {
    window.DragX = { startKeyboardDrag };
  },
});
