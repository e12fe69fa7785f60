import type { Services } from '../../core/contracts/services.ts';
import { register } from '../../core/start.ts';
import { settings, smart, type SmartSettings } from './smart.ts';

declare global {
  interface Window {
    SmartX: { configure(settings: SmartSettings): void };
  }
}

// It has no attributes of its own: the format module hands it `fx-format="smart"`.
register({
  prefix: 'sx',
  select: () => [],
  service: { behavior: smart } satisfies Services['sx'],
  setup() {
    window.SmartX = {
      configure(changes) {
        Object.assign(settings, changes);
        void window.genx.rescan();
      },
    };
  },
});
