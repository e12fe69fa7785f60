import { parentOf } from '../../core/built-in.ts';
import { moduleConfig } from '../../core/config.ts';
import { onRequest, type RequestSource } from '../../core/contracts/requests.ts';
import { apiOf } from '../../core/instances.ts';
import { settled } from '../../core/loading.ts';
import { htmxAttribute } from '../../patterns/htmx-attribute.ts';
import { swallow } from '../../patterns/inactive.ts';
import { coverDeparture } from './departure.ts';
import { watchForms } from './forms.ts';
import { buttonOf, loading } from './loading.ts';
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

interface Submission {
  button: Element | undefined;
  /** How many of its requests are in flight. */
  requests: number;
  /** The form has changed since. */
  isEdited?: boolean;
}

/** Shows each request on the marked element that it belongs to. */
export function detectRequests(): void {
  /** By form, its latest submission. */
  const submissions = new WeakMap<EventTarget, Submission>();

  function onSubmit(event: SubmitEvent): void {
    const form = event.target!;
    const latest = submissions.get(form);
    // Without a button, as in a search, Enter after an edit asks for something else.
    if (latest?.requests && (latest.button || !latest.isEdited)) swallow(event);
    else submissions.set(form, { button: event.submitter ?? undefined, requests: 0 });
  }
  function onInput({ target }: Event): void {
    const latest = submissions.get((target as HTMLInputElement).form!);
    if (latest) latest.isEdited = true;
  }
  addEventListener('submit', onSubmit, true);
  addEventListener('input', onInput, true);

  function show(origin: Element, source: RequestSource): (() => void) | undefined {
    const latest = submissions.get(origin);
    // A request that follows an edit is not the button's.
    const submission = latest?.isEdited ? undefined : latest;
    const owners = ownersOf(origin, submission?.button);
    if (!owners.length) return undefined;

    function begin(): () => void {
      const ends = owners.map((owner) => apiOf(owner, loading)?.begin());
      if (submission) submission.requests++;
      if (submission && !submissions.has(origin)) submissions.set(origin, submission);
      return () => {
        if (submission && !--submission.requests && submissions.get(origin) === submission)
          submissions.delete(origin);
        ends.forEach((end) => end?.());
      };
    }

    const end = begin();
    if (source === 'forms' || !(submission || owners.some(buttonOf))) return end;
    const uncover = coverDeparture(begin);
    return () => {
      end();
      uncover();
    };
  }

  const { current: currentOrigin, isInGesture } = watchOrigin();
  onRequest((origin, source) => {
    if (!isDetected(source) || (source === 'htmx' && isPoll(origin) && !isInGesture()))
      return undefined;
    let end = show(origin, source);
    let hasEnded = false;
    // A region that loads itself may ask before it has been upgraded.
    if (!end) void settled().then(() => hasEnded || (end = show(origin, source)));
    return () => {
      hasEnded = true;
      end?.();
    };
  });

  if (isDetected('fetch')) watchFetch(currentOrigin);
  if (isDetected('xhr')) watchXhr(currentOrigin);
  if (isDetected('forms')) watchForms();
}
