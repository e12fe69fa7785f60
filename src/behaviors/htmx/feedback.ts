import { moduleConfig } from '../../core/config.ts';
import { service } from '../../core/contracts/services.ts';
import { messages } from '../../core/messages.ts';
import { isOn } from '../../core/options.ts';
import { causeOf } from './cause.ts';
import { reportUnlessLoading, showToast } from './commands.ts';
import type { Exchange } from './exchange.ts';

export const text = messages('hx', {
  loading: 'Loading…',
  failed: 'The request failed ({status}).',
  unreachable: 'The server could not be reached.',
});

const inherited = (source: Element, name: string): string | undefined =>
  source.closest(`[${name}]`)?.getAttribute(name) ?? undefined;

export const wantsDialog = (source: Element): boolean =>
  isOn(inherited(source, 'gx-confirm') ?? moduleConfig('hx')?.confirm);

export const wantsErrorToast = (source: Element): boolean =>
  isOn(inherited(source, 'gx-error-toast') ?? moduleConfig('hx')?.errorToast);

/** Asks in the kit's dialog, or in the browser's when the kit cannot be loaded. */
export const ask = (source: Element, question: string): Promise<boolean> =>
  service('ux').then(
    (kit) =>
      kit.confirm(question, {
        title: inherited(source, 'gx-confirm-title'),
        confirmLabel: inherited(source, 'gx-confirm-label'),
        variant: inherited(source, 'gx-confirm-variant'),
      }),
    () => confirm(question),
  );

const failing = new WeakSet<Element>();

/** A status of 0 means that no answer came. */
export function noteFailure(exchange: Exchange, status: number): void {
  const { source } = exchange;
  // A poll that keeps failing is one piece of news.
  const isRepeat = failing.has(source) && /(^|,)\s*every\b/.test(causeOf(exchange));
  failing.add(source);
  if (isRepeat || !wantsErrorToast(source)) return;
  const message = status ? text('failed', { status }) : text('unreachable');
  showToast({ message, type: 'danger' }).catch(reportUnlessLoading);
}

export function noteSuccess({ source }: Exchange): void {
  failing.delete(source);
}
