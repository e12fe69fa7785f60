import { service, type ToastOptions } from '../../core/contracts/services.ts';
import { report, ValidationError } from '../../core/errors.ts';
import { settled } from '../../core/loading.ts';

type Toast = ToastOptions & { message?: string };
/** htmx wraps a payload that is not an object as `{ value }`. */
type Payload<Value> = Value | { value: Value };
type OverlayName = string | { target?: string; id?: string };

declare global {
  interface GlobalEventHandlersEventMap {
    /** Shows a toast, or several. */
    'gx:toast': CustomEvent<Payload<string | Toast | Toast[]>>;
    /** Opens the modal or drawer that it names, or else the one that it is fired on. */
    'gx:open': CustomEvent<Payload<OverlayName> | null>;
    /** Closes the modal or drawer that it names, or else the open one. */
    'gx:close': CustomEvent<Payload<OverlayName> | null>;
  }
}

/** What a server can ask for in `HX-Trigger`. */
export const COMMANDS = ['gx:toast', 'gx:open', 'gx:close'];

const OVERLAY = 'gx-modal,gx-drawer,.ux-modal,.ux-drawer';

export async function showToast(toast: string | Toast): Promise<void> {
  const { message, type, title, duration, action }: Toast =
    typeof toast === 'object' ? { ...toast } : { message: toast };
  if (!message) throw new ValidationError('gx:toast needs a message');
  (await service('ux')).toast(`${message}`, { type, title, duration, action });
}

function named(name: string): Element | null {
  try {
    return document.getElementById(name) ?? document.querySelector(name);
  } catch {
    return null;
  }
}

async function setOpen(event: Event, payload: OverlayName | null): Promise<void> {
  const open = event.type === 'gx:open';
  const name = typeof payload === 'string' ? payload : (payload?.target ?? payload?.id);
  // htmx 2 fires before it swaps: the sender may be about to go, and the overlay about to come.
  const around = (event.target as Partial<Element>).closest?.(OVERLAY);
  const kit = await service('ux');
  await settled();

  const topmost = open ? undefined : [...document.querySelectorAll('dialog[open]')].pop();
  const overlay = name ? named(name) : (around ?? topmost?.closest(OVERLAY));
  if (overlay) await kit.setOpen(overlay, open);
  else if (open) throw new ValidationError(`gx:open found no modal or drawer ${name ?? ''}`);
}

/** A module that failed to load has been reported already. */
export function reportUnlessLoading(error: unknown): void {
  if ((error as { code?: string }).code !== 'ENHANCEMENT_ERROR') report(error, { module: 'hx' });
}

export function runCommand(event: Event): void {
  const { detail } = event as CustomEvent<{ value?: unknown } | null>;
  const payload = detail?.value ?? detail;
  const work =
    event.type === 'gx:toast'
      ? Promise.all(([payload].flat() as Toast[]).map(showToast))
      : setOpen(event, payload);
  work.catch(reportUnlessLoading);
}
