import { claim } from '../../core/instances.ts';
import { board, fields, type Item, type Point } from './board.ts';
import type { DragEndDetail, DragStartDetail } from './events.ts';
import { withView } from './lazy-view.ts';

export const updateFields = (): void => fields.forEach((scope) => scope.update());

/** An item from pick-up to release. It begins at once; where the item goes is up to the view. */
export class Lift {
  readonly item: Item;
  readonly startPoint: Point;
  readonly byKeyboard: boolean;

  constructor(item: Item, startPoint: Point, byKeyboard: boolean) {
    this.item = item;
    this.startPoint = startPoint;
    this.byKeyboard = byKeyboard;
  }

  get isActive(): boolean {
    return board.lift === this;
  }

  /** False when the item may not be dragged now. */
  start(): boolean {
    const { item } = this;
    if (board.lift || item.options.disabled) return false;
    board.lift = this;
    if (item.emit('dx:dragstart', this.payload(this.startPoint), { cancelable: true })) {
      this.mark(true);
      withView(({ view }) => this.isActive && claim(item.element, this, [view]));
    } else this.stop();
    return this.isActive;
  }

  /** Takes away the view, which puts everything back. False when it was over already. */
  stop(): boolean {
    if (!this.isActive) return false;
    board.lift = undefined;
    claim(this.item.element, this, []);
    this.mark(undefined);
    return true;
  }

  cancel(): void {
    if (this.stop()) this.finish({ dropZone: null, success: false, cancelled: true });
  }

  /** Cancels, unless input that is waiting for the view drops the item first. */
  interrupt(): void {
    withView(() => this.cancel());
  }

  finish(outcome: Omit<DragEndDetail, 'element'>): void {
    const { item } = this;
    const detail = { element: item.element, ...outcome };
    updateFields();
    // An element that has left the page has nothing to bubble to.
    if (!item.element.isConnected) item.emit('dx:dragend', detail, { target: document });
    item.emit('dx:dragend', detail);
  }

  payload(point: Point): DragStartDetail {
    const { element, options } = this.item;
    const type = options.type ?? options.draggable ?? '';
    return { element, type, data: options.data ?? {}, ...point };
  }

  private mark(on: true | undefined): void {
    const { item, byKeyboard } = this;
    const classes = `dx-dragging ${byKeyboard ? 'dx-keyboard-dragging' : ''} ${item.options.dragClass ?? ''}`;
    for (const name of classes.match(/\S+/g)!) item.token(item.element, name, on);
  }
}
