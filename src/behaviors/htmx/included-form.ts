import { parentOf } from '../../core/built-in.ts';
import { htmxAttribute } from '../../patterns/htmx-attribute.ts';

/** What one of htmx's own selectors names. `owner` is what `this` stands for. */
function named(selector: string, source: Element, owner: Element): (Element | null | undefined)[] {
  const [, word, css] = /^(?:(closest|find|next|previous) )?(.*)/s.exec(selector.trim())!;
  if (css === 'this') return [owner];
  if (word === 'closest') return [source.closest(css!)];
  const all = [...(word === 'find' ? source : document).querySelectorAll(css!)];
  const follows = (other: Element): boolean =>
    !!(source.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);
  if (word === 'previous') return [all.filter((other) => !follows(other)).pop()];
  return word ? [all.find(follows)] : all;
}

function formNamed(list: string, source: Element, owner: Element): HTMLFormElement | undefined {
  try {
    return (
      list
        .split(/,(?![^([]*[)\]])/)
        .flatMap((selector) => named(selector, source, owner))
        // It may name what is around the form.
        .flatMap((node) =>
          node instanceof HTMLFormElement ? node : (node?.querySelector('form') ?? []),
        )[0]
    );
  } catch {
    // Another of htmx's own selectors, such as `<div/>`.
    return undefined;
  }
}

/** The form that `hx-include` adds to a request. Each version has its own rules of inheritance. */
export function includedForm(
  source: Element,
  version: 2 | 4,
  inherits: boolean,
): HTMLFormElement | undefined {
  const config = (self as { htmx?: { config?: Record<string, boolean> } }).htmx?.config ?? {};
  for (let owner: Element | null = source; owner; owner = inherits ? parentOf(owner) : null) {
    const read = (name: string): string => htmxAttribute(owner, 'hx-' + name) ?? '';
    const lists = (name: string): boolean => /\*|hx-include/.test(read(name));
    const isOwn = owner === source;
    if (!isOwn && version === 2 && lists('disinherit')) break;
    const passesOn =
      version === 2 ? !config.disableInheritance || lists('inherit') : config.implicitInheritance;
    const whole = ((isOwn || passesOn) && read('include')) || read('include:inherited');
    const list = whole || (isOwn && read('include:append')) || read('include:inherited:append');
    // In htmx 4 an inherited `this` is the sender.
    const form = list && formNamed(list, source, version === 2 ? owner : source);
    if (form) return form;
    if (whole && !/(^|,)\s*inherit\b/.test(whole)) break;
  }
  return undefined;
}
