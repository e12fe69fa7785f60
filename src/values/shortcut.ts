import { isKey } from './key.ts';

/** The modifiers by the names that `aria-keyshortcuts` gives them. */
const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'] as const;

export interface Shortcut {
  modifiers: (typeof MODIFIERS)[number][];
  /** As `KeyboardEvent.key` has it, in lower case. */
  key: string;
}

type KeyPress = Record<'key' | 'code', string> &
  Record<'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey', boolean>;

const ALIASES = new Map(
  Object.entries({
    ctrl: 'control',
    option: 'alt',
    cmd: 'meta',
    command: 'meta',
    esc: 'escape',
    return: 'enter',
    del: 'delete',
    space: ' ',
    plus: '+',
  }),
);

const KEY =
  /^(.|f\d\d?|enter|escape|tab|backspace|delete|insert|home|end|page(up|down)|arrow(up|down|left|right))$/u;

/** Reads `ctrl+h`, `Shift + F2` or `?`. `mod` is Meta on Apple's systems and Control elsewhere. */
export function parseShortcut(text: string, isApple: boolean): Shortcut | undefined {
  const words = text
    .toLowerCase()
    .replace(/(^|\+)\s*\+\s*$/, '$1plus')
    .split('+')
    .map((word) => word.trim().replace(/^mod$/, isApple ? 'meta' : 'control'))
    .map((word) => ALIASES.get(word) ?? word.replace(/^(up|down|left|right)$/, 'arrow$&'));
  const key = words.pop()!;
  const modifiers = MODIFIERS.filter((name) => words.includes(name.toLowerCase()));
  return KEY.test(key) && modifiers.length === words.length ? { modifiers, key } : undefined;
}

export function matchesShortcut({ modifiers, key }: Shortcut, press: KeyPress): boolean {
  const held = [press.ctrlKey, press.altKey, press.shiftKey, press.metaKey];
  // Which symbols need Shift depends on the keyboard.
  const isSymbol = /^[^\p{L} ]$/u.test(key) && press.key === key;
  const modifiersFit = MODIFIERS.every(
    (name, index) =>
      held[index] === modifiers.includes(name) || (name === 'Shift' && isSymbol && held[index]),
  );
  return modifiersFit && isKey(press, key);
}

/** The value for `aria-keyshortcuts`. */
export function describeShortcut({ modifiers, key }: Shortcut): string {
  const name = { ' ': 'space', '+': 'plus' }[key] ?? key;
  const spelled = name.replace(/^(arrow|page)?./, (start) =>
    start.replace(/^.|.$/g, (letter) => letter.toUpperCase()),
  );
  return [...modifiers, spelled].join('+');
}
