/** By module, the attributes that start it, besides `opts`. A final colon stands for any name. */
export const ENTRY_ATTRIBUTES: Record<string, string> = {
  fx: 'format',
  ax: 'enhance sortable',
  bx: 'model bind computed if for form scope on: attr: class:',
  dx: 'draggable drop-zone',
  lx: 'strategy loading',
  tx: 'sortable paginate filterable virtual selectable export server sort filter locale url-state',
  nx: 'nav tabs dropdown breadcrumb mobile scroll-spy sticky pagination confirm shortcut',
  ux: 'enhance opens closes toggles selects',
  rx: 'source channel',
  gx: 'include include-src',
};

/**
 * By class prefix: the module, the names that follow the prefix, and a selector for elements of
 * other libraries that use the same class.
 */
export const ENTRY_CLASSES: Record<string, [prefix: string, names: RegExp, foreign?: string]> = {
  fmt: [
    'fx',
    /^(currency|number|percent|accounting|scientific|abbreviated|compact|fraction|filesize|duration|date|time|datetime|relative|phone|ssn|creditcard|uppercase|lowercase|capitalize|truncate|smart)(-|$)/,
  ],
  acc: [
    'ax',
    /^(sr-?only|label|live|field|nav|button|table|image|modal|skip-?link|landmark|focus|keyboard-?nav|tooltip|input|error|status)(-|$)/i,
  ],
  bind: ['bx', /./],
  drag: [
    'dx',
    /^(?!(handler?|over|active|area|zone|drop|and|n|icon|grip|ghost|image|preview|placeholder|container|target|region|bar|indicator|overlay|enter|leave|none|disabled|scroll)(-|$))/,
  ],
  load: ['lx', /^(spinner|skeleton|progress|fade)(-\d|$)/],
  nav: ['nx', /^(nav|tabs|dropdown|breadcrumb|mobile|scroll-spy|sticky|pagination)$/, '.nav'],
  table: ['tx', /^(sortable|paginate|filterable|virtual)(-\d+)?$/],
  ui: [
    'ux',
    /^(button|badge|avatar|spinner|progress|skeleton|divider|tag|tooltip|input|textarea|select|combobox|checkbox|radio|switch|card|alert|modal|drawer|dropdown|accordion|tabs|popover|menu|breadcrumb|pagination|nav|sidebar|table|stepper|toast)(-(primary|secondary|outline|ghost|success|danger|warning|info|neutral|sm|md|lg|xl))*$/,
    '.ui-widget,.ui-widget *',
  ],
};
