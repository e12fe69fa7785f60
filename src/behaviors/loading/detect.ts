import { parentOf } from '../../core/built-in.ts';
import { moduleConfig } from '../../core/config.ts';
import { onRequest, type RequestSource } from '../../core/contracts/requests.ts';
import { apiOf } from '../../core/instances.ts';
import { settled } from '../../core/loading.ts';
import { htmxAttribute } from '../../patterns/htmx-attribute.ts';
import { swallow } from '../../patterns/inactive.ts';
import { watchForms } from './forms.ts';
import { loading } from './loading.ts';
import { watchFetch, watchXhr } from './network.ts';
import { watchOrigin } from './origin.ts';

function isDetected(source: RequestSource): boolean {
  const setting = moduleConfig('lx')?.autoDetect as false | Record<string, boolean> | undefined;
  return setting !== false && setting?.[source] !== false;
}

const hasLoaded = new WeakSet<Element>();

/** Polling is background work. In `load, every 5s` the first request is not. */
function isPoll(origin: Element): boolean {
  const trigger = htmxAttribute(origin, 'hx-trigger') ?? '';
  const isFirstLoad = /\b(load|revealed|intersect)\b/.test(trigger) && !hasLoaded.has(origin);
  hasLoaded.add(origin);
  return /(^|,)\s*every\s/.test(trigger) && !isFirstLoad;
}

function nearestMarked(start: Element | null): Element | null {
  while (start && !apiOf(start, loading)) start = parentOf(start);
  return start;
}

/** The button that sent a form is as much the origin of its request as the form. */
function ownersOf(origin: Element, submitter: Element | undefined): Element[] {
  const nearest = (submitter && nearestMarked(submitter)) ?? nearestMarked(origin);
  const owners = nearest ? [nearest] : [];
  return nearest !== origin && apiOf(origin, loading) ? [...owners, origin] : owners;
}

/** Shows each request on the marked element that it belongs to. */
export function detectRequests(): void {
  /** By form, the button of its latest submission. */
  const submitters = new WeakMap<EventTarget, Element>();
  /** By form, how many requests of a submission are in flight. */
  const sending = new WeakMap<EventTarget, number>();
  const count = (form: Element, step: number): unknown =>
    sending.set(form, (sending.get(form) ?? 0) + step);

  const onSubmit = (event: SubmitEvent): void => {
    if (sending.get(event.target!)) swallow(event);
    else if (event.submitter) submitters.set(event.target!, event.submitter);
    else submitters.delete(event.target!);
  };
  // A request that follows an edit is not the button's.
  const onInput = ({ target }: Event): unknown =>
    submitters.delete((target as HTMLInputElement).form!);
  addEventListener('submit', onSubmit, true);
  addEventListener('input', onInput, true);

  function show(origin: Element): (() => void) | undefined {
    const submitter = submitters.get(origin);
    const owners = ownersOf(origin, submitter);
    if (!owners.length) return undefined;
    const ends = owners.map((owner) => apiOf(owner, loading)?.begin());
    if (submitter) count(origin, 1);
    return () => {
      if (submitter) count(origin, -1);
      if (submitter && !sending.get(origin)) submitters.delete(origin);
      ends.forEach((end) => end?.());
    };
  }

  const { current: currentOrigin, isInGesture } = watchOrigin();
  onRequest((origin, source) => {
    if (!isDetected(source) || (source === 'htmx' && isPoll(origin) && !isInGesture()))
      return undefined;
    let end = show(origin);
    let hasEnded = false;
    // A region that loads itself may ask before it has been upgraded.
    if (!end) void settled().then(() => hasEnded || (end = show(origin)));
    return () => {
      hasEnded = true;
      end?.();
    };
  });

  if (isDetected('fetch')) watchFetch(currentOrigin);
  if (isDetected('xhr')) watchXhr(currentOrigin);
  if (isDetected('forms')) watchForms();
}
