/** The right side is a function, so that logic can leave it unread. Any type goes, as in JavaScript. */
type Operation = (left: number, right: () => number) => unknown;

/** From the loosest binding to the tightest. */
const LEVELS: Record<string, Operation>[] = [
  { '||': (a, b) => a || b(), '??': (a, b) => a ?? b() },
  { '&&': (a, b) => a && b() },
  {
    '===': (a, b) => a === b(),
    '!==': (a, b) => a !== b(),
    '==': (a, b) => a == b(),
    '!=': (a, b) => a != b(),
  },
  {
    '<': (a, b) => a < b(),
    '>': (a, b) => a > b(),
    '<=': (a, b) => a <= b(),
    '>=': (a, b) => a >= b(),
  },
  { '+': (a, b) => a + b(), '-': (a, b) => a - b() },
  { '*': (a, b) => a * b(), '/': (a, b) => a / b(), '%': (a, b) => a % b() },
  { '**': (a, b) => a ** b() },
];

export const BINARY = new Map(
  LEVELS.flatMap((operations, level) =>
    Object.entries(operations).map(([sign, operate]) => [sign, { level, operate }]),
  ),
);

export const UNARY = new Map<string, (value: number) => unknown>([
  ['!', (value) => !value],
  ['-', (value) => -value],
  ['+', (value) => +value],
]);

export const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
  ['Math', Math],
]);
