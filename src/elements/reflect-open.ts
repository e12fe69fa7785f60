interface Overlay {
  hasUpdated: boolean;
  isOpen(): boolean | undefined;
  show(): void;
  hide(): void;
}

/** Undefined until it is connected. Lit reads properties in the first update, which a call would restart. */
const stateOf = (overlay: Overlay): boolean | undefined =>
  overlay.hasUpdated ? overlay.isOpen() : undefined;

/** Makes the `open` property follow the user too. The attribute only holds what the page asked for. */
export function reflectOpen({ prototype }: { prototype: Overlay }): void {
  const option = Object.getPrototypeOf(prototype) as object;
  Object.defineProperty(prototype, 'open', {
    get(this: Overlay): unknown {
      return stateOf(this) ?? Reflect.get(option, 'open', this);
    },
    set(this: Overlay, open: unknown) {
      if (stateOf(this) === undefined) Reflect.set(option, 'open', open, this);
      else if (open) this.show();
      else this.hide();
    },
  });
}
