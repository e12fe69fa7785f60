import type { LazyBehavior } from '../../core/behavior.ts';
import { ValidationError } from '../../core/errors.ts';
import type { RawConfig } from '../../core/options.ts';
import { register } from '../../core/start.ts';
import { components } from './components.ts';
import { confirm, service, toast } from './service.ts';
import { isTrigger, trigger } from './trigger.ts';

/** An element stands for itself in either form; a string is a selector. */
type Overlay = Element | string;

declare global {
  interface Window {
    UIX: {
      toast: typeof toast;
      confirm: typeof confirm;
      open(overlay: Overlay): Promise<void>;
      close(overlay: Overlay): Promise<void>;
    };
  }
}

const SIZE = /^(xs|sm|md|lg|xl|full)$/i;

/** In `ui-button-primary-lg`, the variant and the size may come in either order. */
function fromClass(words: string): RawConfig {
  const [enhance, ...modifiers] = words.split('-');
  const config: RawConfig = { enhance };
  for (const word of modifiers) config[SIZE.test(word) ? 'size' : 'variant'] = word;
  return config;
}

function componentFor(config: RawConfig): LazyBehavior | false {
  if (config.enhance === undefined) return false;
  // In `button:lg`, what stands in the variant's place can only be the size.
  if (SIZE.test(config.variant as string)) {
    config.size = config.variant;
    delete config.variant;
  }
  const name = `${config.enhance as string}`.trim().toLowerCase();
  if (Object.keys(components).includes(name)) return components[name]!;
  throw new ValidationError(`unknown component "${name}"`, { attribute: 'ux-enhance' });
}

async function setOpen(overlay: Overlay, open: boolean): Promise<void> {
  const element = typeof overlay === 'string' ? document.querySelector(overlay) : overlay;
  if (!element) throw new ValidationError(`no element matches "${overlay as string}"`);
  await service.setOpen(element, open);
}

register({
  prefix: 'ux',
  colon: { enhance: ['variant', 'size'] },
  fromClass,
  select: (config) => [componentFor(config), isTrigger(config) && trigger],
  service,
  setup() {
    window.UIX = {
      toast,
      confirm,
      open: (overlay) => setOpen(overlay, true),
      close: (overlay) => setOpen(overlay, false),
    };
  },
});
