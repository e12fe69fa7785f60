import { messages } from '../../../core/messages.ts';
import { CONTROL, hasText, HEADING } from '../naming.ts';
import { byId, has, hasLabel, hasName, idsIn, isHidden } from './name.ts';

const ISSUES = {
  imageAlt: 'Image missing alt attribute',
  graphicName: 'Image missing text alternative',
  controlLabel: 'Form control missing label',
  placeholderLabel: 'Form control has only a placeholder for a label',
  buttonName: 'Button missing accessible name',
  linkName: 'Link missing accessible name',
  frameTitle: 'Frame missing title',
  headingOrder: 'Heading level skipped: h{from} is followed by h{to}',
  duplicateId: 'Duplicate id "{id}"',
  brokenReference: 'Broken reference: {attribute} names the missing id "{id}"',
  positiveTabindex: 'Positive tabindex disturbs the focus order',
};

type Rule = keyof typeof ISSUES;

export interface Issue {
  element: Element;
  issue: string;
  severity: 'error' | 'warning';
  /** Names the check, whatever the language of `issue`. */
  rule: Rule;
}

type Finding = [Rule, Record<string, string | number>?];

const WARNINGS: Rule[] = ['placeholderLabel', 'headingOrder', 'positiveTabindex'];

const REFERENCES =
  /^aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns)$/;
const ROLE_FIELD =
  '[role=textbox],[role=searchbox],[role=combobox],[role=listbox],[role=slider],[role=spinbutton]';
const ROLE_TOGGLE = '[role=checkbox],[role=radio],[role=switch]';

const describe = messages('ax', ISSUES);

/** The rule that an element breaks by having no name. */
function missingName(element: Element): Rule | false {
  const is = (selector: string): boolean => element.matches(selector);
  const lacksAlt = (): boolean => !has(element, 'alt') && !hasLabel(element);
  if (is('img')) {
    return !is('[alt=""],[role=none],[role=presentation]') && lacksAlt() && 'imageAlt';
  }
  if (is('input[type=image],area[href]')) return lacksAlt() && 'imageAlt';
  if (is('[role=img]')) {
    return !hasText(element.querySelector(':scope>title')) && !hasLabel(element) && 'graphicName';
  }
  if (is(CONTROL) || is(ROLE_FIELD)) {
    return (
      !hasLabel(element) && (has(element, 'placeholder') ? 'placeholderLabel' : 'controlLabel')
    );
  }
  if (is(ROLE_TOGGLE)) return !hasName(element) && 'controlLabel';
  if (is('input')) {
    // Submit and reset buttons have a default text, until an empty value takes it away.
    const isNamed = has(element, 'value') || is(':not([type=button],[value])') || hasLabel(element);
    return !isNamed && 'buttonName';
  }
  if (is('button,summary,[role=button],[role=menuitem]')) return !hasName(element) && 'buttonName';
  if (is('a[href],[role=link]')) return !hasName(element) && 'linkName';
  return is('iframe') && !hasLabel(element) && 'frameTitle';
}

function* brokenReferences(element: Element): Generator<Finding> {
  for (const attribute of element.getAttributeNames()) {
    const isLabelFor = attribute === 'for' && element.matches('label');
    if (!isLabelFor && !REFERENCES.test(attribute)) continue;
    // What a collapsed control opens may not have been made yet.
    const isCollapsed = element.matches('[aria-expanded=false],[aria-selected=false]');
    if (attribute === 'aria-controls' && isCollapsed) continue;
    // A label names one id, spaces and all.
    for (const id of isLabelFor ? [element.getAttribute('for')!] : idsIn(element, attribute)) {
      if (id && !byId(element, id)) yield ['brokenReference', { attribute, id }];
    }
  }
}

const levelOf = (heading: Element): number =>
  Number(heading.getAttribute('aria-level') ?? /^h(\d)/.exec(heading.localName)?.[1] ?? 2);

/** Finds common faults in an element and its subtree, in the order of the page. Changes nothing. */
export function validate(root: Element | Document | DocumentFragment = document): Issue[] {
  // Ids and heading levels are judged against the whole page, and reported within the root.
  const tree = root.getRootNode() as Element;
  const elements = [...(tree.localName ? [tree] : []), ...tree.querySelectorAll('*')];
  const firstById = new Map<string, Element>();
  const issues: Issue[] = [];
  let level = Infinity;

  function add(element: Element, [rule, values]: Finding): void {
    if (!root.contains(element)) return;
    const severity = WARNINGS.includes(rule) ? 'warning' : 'error';
    issues.push({ element, issue: describe(rule, values), severity, rule });
  }

  for (const element of elements) {
    const id = element.getAttribute('id');
    const first = id && firstById.get(id);
    if (first) add(root.contains(element) ? element : first, ['duplicateId', { id }]);
    else if (id) firstById.set(id, element);

    const findings: Finding[] = [];
    if (element.matches(`:is(${HEADING}):is([role=heading],:not([role]))`) && !isHidden(element)) {
      const to = levelOf(element);
      if (to > level + 1) findings.push(['headingOrder', { from: level, to }]);
      level = to;
    }
    if (!root.contains(element)) continue;
    const unnamed = missingName(element);
    if (unnamed) findings.push([unnamed]);
    if (Number(element.getAttribute('tabindex')) > 0) findings.push(['positiveTabindex']);
    findings.push(...brokenReferences(element));

    // An area has no box of its own, and shows with its map's image.
    const shown = element.closest('map') ?? element;
    if (findings.length && !isHidden(shown)) findings.forEach((finding) => add(element, finding));
  }
  return issues;
}
