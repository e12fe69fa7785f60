import type { Scope } from '../core/scope.ts';
import { isComposing } from './dom.ts';
import { layers, topModal, type Layer } from './top-modal.ts';

export type { DismissReason, Layer } from './top-modal.ts';

export type Listening = Pick<Scope, 'on' | 'cleanup'>;

const CAPTURE = { capture: true };

export const layersAbove = (layer: Layer): Layer[] => layers.slice(layers.indexOf(layer) + 1);

/** Runs several clean-ups as one, last first, and on disconnect at the latest. */
export const together = (scope: Listening, ...undos: (() => void)[]): (() => void) =>
  scope.cleanup(() => undos.reverse().forEach((undo) => undo()));

/** Whether a node is in the layer, in one above it, or in a control that toggles it. */
function belongsTo(layer: Layer, node: Element): boolean {
  const controlled = node
    .closest?.('[aria-expanded][aria-controls]')
    ?.getAttribute('aria-controls');
  const owner = controlled ? document.getElementById(controlled) : null;
  const surface = layer.element();
  return (
    (!!owner && (owner === surface || owner === surface?.closest('[gx-ui]:not([gx-popup])'))) ||
    [layer, ...layersAbove(layer)].some(
      (other) => other.element()?.contains(node) || other.anchor?.()?.contains(node),
    )
  );
}

/** A dialog's backdrop reports the dialog as its target, so only the position tells them apart. */
function isOutside(layer: Layer, { target, clientX, clientY }: MouseEvent): boolean {
  if (target !== layer.element()) return !belongsTo(layer, target as Element);
  const { left, right, top, bottom } = (target as Element).getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/** A modal goes only when the press both began and ended outside it, with nothing open above. */
function watchBackdrop(scope: Listening, layer: Layer): (() => void)[] {
  let pressed = false;
  const press = (event: MouseEvent): void => {
    pressed =
      !layersAbove(layer).length && topModal() === layer.element() && isOutside(layer, event);
  };
  const release = (event: MouseEvent): void => {
    if (pressed && isOutside(layer, event)) layer.dismiss('outside');
    pressed = false;
  };
  return [
    scope.on(document, 'pointerdown', press, CAPTURE),
    scope.on(document, 'click', release, CAPTURE),
  ];
}

function watchOutside(scope: Listening, layer: Layer): (() => void)[] {
  const leave = ({ target, type }: Event): void => {
    // A press on plain text in the layer gives the focus to the dialog around it.
    if (type === 'focusin' && (target as Node).contains(layer.element() ?? null)) return;
    if (!belongsTo(layer, target as Element)) layer.dismiss('outside');
  };
  return ['pointerdown', 'focusin'].map((type) => scope.on(document, type, leave, CAPTURE));
}

/**
 * Puts a layer on the page's one stack, where Escape and outside presses reach it in turn.
 * Returns what takes it off, which also happens on disconnect.
 */
export function pushLayer(scope: Listening, layer: Layer): () => void {
  if (layer.modal) {
    for (const other of [...layers].reverse()) if (!other.modal) other.dismiss('covered');
  }
  layers.push(layer);

  // On the window, so that a control which uses Escape itself comes first.
  const escape = scope.on(window, 'keydown', (event) => {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    const modal = topModal();
    if (layersAbove(layer).length || (modal && !modal.contains(layer.element() ?? null))) return;
    // This also keeps the browser from closing a dialog below.
    event.preventDefault();
    if (!event.repeat) layer.dismiss('escape');
  });

  const pop = (): void => {
    const inner = layersAbove(layer).filter((other) =>
      layer.element()?.contains(other.element() ?? null),
    );
    for (const other of inner.reverse()) if (layer.modal || !other.modal) other.dismiss('covered');
    layers.splice(layers.indexOf(layer), 1);
  };
  return together(
    scope,
    pop,
    escape,
    ...(layer.modal ? watchBackdrop : watchOutside)(scope, layer),
  );
}
