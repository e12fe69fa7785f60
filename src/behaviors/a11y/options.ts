// Apart from the behaviors, so that <gx-a11y> can know every option without loading every type.

export const labelOption = {
  /** The name that screen readers say, unless the element has one in ARIA. */
  label: { type: 'string' },
} as const;

export const srOnlyOptions = {
  /** Adds this text for screen readers, and leaves the element's own content visible. */
  srText: { type: 'string' },
} as const;

export const spokenOptions = {
  ...labelOption,
  /** What a label is made from when none is given. By default, found from the markup. */
  type: { type: ['icon', 'abbreviation', 'currency', 'date'] },
  /** The name of the icon. By default, read from a class such as `icon-close`. */
  icon: { type: 'string' },
  /** The amount, date or long form to say. By default, `datetime`, `title` or the text. */
  value: { type: 'string' },
  /** The currency code of an amount. By default, read from its sign. */
  currency: { type: 'string' },
} as const;

export const liveOptions = {
  ...labelOption,
  /** `assertive` interrupts the screen reader. The default is `polite`, and `assertive` for an error. */
  live: { type: ['polite', 'assertive', 'off'] },
  /** A change is read with the whole region. Turn it off for a log. */
  atomic: { type: 'boolean', default: true },
} as const;

export const inputOptions = {
  ...labelOption,
  /** Tells screen readers that it is required, without the browser's validation. */
  required: { type: 'boolean', default: false },
} as const;

export const fieldOptions = {
  ...inputOptions,
  /** Shows and announces this message, and marks the control as invalid. */
  error: { type: 'string' },
  /** Shows this text as the control's description. */
  help: { type: 'string' },
  /** Counts the characters of a control that has `maxlength`. */
  count: { type: 'boolean', default: true },
} as const;

export const navOptions = {
  ...labelOption,
  /** The name of the navigation. Without it or a label, "Navigation". */
  navLabel: { type: 'string' },
  /** The `href` of the current page's link. Or put `ax-current` on that link. */
  current: { type: 'string' },
} as const;

export const buttonOptions = {
  ...labelOption,
  /** Marks it as busy and ignores presses. It keeps the focus. */
  loading: { type: 'boolean', default: false },
} as const;

export const tableOptions = {
  ...labelOption,
  /** Adds a caption, unless the table has one. */
  caption: { type: 'string' },
  /** On a `<th>`, makes its column sortable. On the table, every column. */
  sortable: { type: 'boolean', default: false },
} as const;

export const imageOptions = {
  ...labelOption,
  /** Hides the image from screen readers. */
  decorative: { type: 'boolean', default: false },
  /** A long description, read after the name. */
  description: { type: 'string' },
} as const;

export const skipLinkOptions = {
  /** Where it leads, unless it has an `href`. When that is missing, the `<main>` element. */
  target: { type: 'string', default: '#main' },
} as const;

export const landmarkOptions = {
  ...labelOption,
  /** The role. The default is `region`, or the element's own if it is a landmark. */
  role: { type: 'string' },
  /** A landmark role, or else the landmark's name. */
  landmark: { type: 'string' },
} as const;

export const focusOptions = {
  /** Once the focus is inside, Tab goes round until Escape is pressed. */
  trap: { type: 'boolean', default: false },
} as const;

export const keyboardNavOptions = {
  ...labelOption,
  /** Several options can be selected. When off, the selection follows the focus. */
  multiselect: { type: 'boolean', default: true },
  /** Which arrows move the focus. */
  orientation: { type: ['vertical', 'horizontal', 'both'], default: 'vertical' },
  /** The arrows go round at the ends. */
  wrap: { type: 'boolean', default: false },
} as const;

export const tooltipOptions = {
  ...labelOption,
  /** The text of the tooltip. Without it, the `title`. */
  tooltip: { type: 'string' },
} as const;
