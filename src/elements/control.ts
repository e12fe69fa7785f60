type ControlElement = HTMLElement & Record<string, unknown>;

const controlOf = (element: Element): ControlElement | null =>
  element.querySelector('input:not([type=hidden]),textarea,select');

/** Makes `focus()` and these option properties reach the native control, once there is one. */
export function exposeControl(
  { prototype }: CustomElementConstructor,
  properties: readonly ('value' | 'checked')[],
): void {
  const base = Object.getPrototypeOf(prototype) as object;
  for (const name of properties) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement): unknown {
        return controlOf(this)?.[name] ?? Reflect.get(base, name, this);
      },
      set(this: HTMLElement, value: unknown) {
        const control = controlOf(this);
        if (control) control[name] = value;
        else Reflect.set(base, name, value, this);
      },
    });
  }
  (prototype as HTMLElement).focus = function (this: HTMLElement, options) {
    controlOf(this)?.focus(options);
  };
}
