interface Payload {
  element: HTMLElement;
  type: string;
  data: unknown;
}

export interface DragStartDetail extends Payload {
  x: number;
  y: number;
}

export interface DropDetail extends DragStartDetail {
  dropZone: HTMLElement;
  /** The zone that the item was in. */
  sourceZone: HTMLElement | null;
  /** Its place among the items of that zone, or -1. */
  oldIndex: number;
  /** Its place in the drop zone, or -1 when that does not sort. */
  newIndex: number;
}

export interface DragEndDetail {
  element: HTMLElement;
  dropZone: HTMLElement | null;
  success: boolean;
  cancelled: boolean;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'dx:dragstart': CustomEvent<DragStartDetail>;
    'dx:move': CustomEvent<DropDetail>;
    'dx:drop': CustomEvent<DropDetail>;
    'dx:dragend': CustomEvent<DragEndDetail>;
  }
}
