// One modal often shows many records in turn. It opens at once, and its record comes later or never.
import { h } from '../../patterns/dom.ts';
import { htmxAttribute } from '../../patterns/htmx-attribute.ts';
import { parseSelector } from '../../patterns/selector.ts';
import { text } from './feedback.ts';
import { onFirst, onLast } from './listen.ts';
import type { ResponseInfo } from './details2.ts';
import type { Context } from './details4.ts';

type Request2 = ResponseInfo & {
  target: Element;
  etc?: { swapOverride?: string };
  swapOverride?: string;
};
type Request4 = Context & { target: unknown; swap?: string };

interface Filling {
  source: Element;
  target: unknown;
  swap?: string | null;
  event?: Event | null;
}

const OVERLAY = 'gx-modal,gx-drawer,.ux-modal,.ux-drawer';
const KEEPS_CONTENT = /^\s*(none|before|after|append|prepend|delete)/;
/** On a target that has been asked for a record. As an attribute, it is in snapshots too. */
const ASKED = 'gx-asked';
const NOTE = 'gx-request-note';

/** Overlays that the user has seen and closed: whatever they hold is no placeholder. */
const closed = new WeakSet<EventTarget>();
/** By target, the note of the latest request that opened its overlay. */
const latest = new WeakMap<Element, Element>();
/** By htmx's own object for the request. */
const underway = new WeakMap<object, { isOutdated(): boolean; end?(status: number): void }>();

/** Puts a note in place of the last record. The result says how the request ended; 0 is no answer. */
function awaitRecord(target: Element, overlay: Element): (status: number) => void {
  const isPlaceholder = !target.hasAttribute(ASKED) && !closed.has(overlay);
  const note = h('div', { [NOTE]: '', role: 'status' }, text('loading'));
  note.hidden = isPlaceholder;
  if (isPlaceholder) target.append(note);
  else target.replaceChildren(note);
  target.setAttribute(ASKED, '');
  latest.set(target, note);

  return (status) => {
    if (latest.get(target) !== note) return;
    // A morph may have made one of the server's elements of it.
    const isUnswapped = target.contains(note) && note.hasAttribute(NOTE);
    if (isUnswapped) note.remove();
    const hasFailed = !status || status >= 400;
    // htmx 4 swaps in the server's own error page, which may be empty.
    const isExplained =
      !isUnswapped && (target.querySelector('.ux-modal__body') ?? target).firstChild;
    if (!hasFailed || isExplained) return;
    const message = status ? text('failed', { status }) : text('unreachable');
    target.replaceChildren(h('div', { [NOTE]: '', role: 'alert' }, message));
  };
}

/** What the overlay asks for itself, or a poll, or a dialog above it, is about the record it shows. */
function opens(source: Element, event: Filling['event'], overlay: Element): boolean {
  if (overlay.contains(source)) return false;
  const named = source.getAttribute('ux-opens') ?? source.getAttribute('ux-toggles');
  if (
    named &&
    (named.replace(/^#/, '') === overlay.id || (parseSelector(named) && overlay.matches(named)))
  )
    return true;
  const isOpen = overlay.matches('dialog[open]') || overlay.querySelector('dialog[open]');
  return event?.type === 'click' && !(isOpen && source.closest('dialog'));
}

function begin(request: object, { source, target, swap, event }: Filling): void {
  if (!(target instanceof Element) || KEEPS_CONTENT.test(swap ?? '')) return;
  const overlay = target.closest(OVERLAY);
  if (!overlay) return;
  const end = opens(source, event, overlay) ? awaitRecord(target, overlay) : undefined;
  const record = latest.get(target);
  underway.set(request, { end, isOutdated: () => latest.get(target) !== record });
}

function begin2({ xhr, target, etc, requestConfig }: Request2): void {
  const { elt: source, triggeringEvent: event } = requestConfig;
  const swapper = source.closest('[hx-swap],[data-hx-swap]');
  const swap = etc?.swapOverride ?? (swapper && htmxAttribute(swapper, 'hx-swap'));
  begin(xhr, { source, target, swap, event });
  xhr.addEventListener('loadend', () => underway.get(xhr)?.end?.(xhr.status));
}

/** Takes the event that either version fires as it sends a request. */
export function noteSending({ type, detail }: CustomEvent): void {
  const { ctx } = (detail ?? {}) as { ctx?: Request4 };
  if (type === 'htmx:beforeSend' && !ctx) begin2(detail as Request2);
  else if (type === 'htmx:before:request' && ctx) {
    const { sourceElement: source, sourceEvent: event, target, swap } = ctx;
    begin(ctx, { source, target, swap, event });
  }
}

/** Keeps a modal or a drawer from showing any record but the one that was asked for last. */
export function guardOverlayContent(): void {
  onFirst('ux:close', ({ target }) => target && closed.add(target));
  onFirst('htmx:beforeSend', noteSending);
  onLast('htmx:before:request', noteSending);
  // With `none`, the parts of a late answer that go elsewhere on the page still arrive.
  onFirst<Request2>('htmx:beforeSwap', ({ detail }) => {
    if (underway.get(detail.xhr)?.isOutdated()) detail.swapOverride = 'none';
  });
  onFirst<{ ctx?: Request4 }>('htmx:after:request', ({ detail: { ctx } }) => {
    if (ctx && underway.get(ctx)?.isOutdated()) ctx.swap = 'none';
  });
  onFirst<{ ctx?: Request4 }>('htmx:finally:request', ({ detail: { ctx } }) => {
    if (ctx) underway.get(ctx)?.end?.(ctx.response?.raw.status ?? 0);
  });
}
