import { builtIn } from '../../../core/built-in.ts';
import { IGNORE } from '../../../core/registry.ts';
import { PART } from '../../../core/scope.ts';
import { OFF } from '../if.ts';

/** On a field, these decide whether it counts, what it is called and which others it goes with. */
const OF_FIELD = /^(name|id|type|form|disabled|readonly|bx-model-id)$/;
/** On any element, these decide which fields count or where their messages stand. */
const OF_ANY = [OFF, IGNORE, PART, 'bx-errors'];
const SIGNIFICANT = 'input,select,textarea,[bx-errors],[bx-message]';

const isSignificant = (node: Node): boolean =>
  node instanceof Element && (node.matches(SIGNIFICANT) || !!node.querySelector(SIGNIFICANT));

/** Whether a mutation within a form may change its list of controls, and not just one of them. */
export function changesControls(change: MutationRecord): boolean {
  const { attributeName: name, addedNodes, removedNodes } = change;
  if (!name) return [...addedNodes, ...removedNodes].some(isSignificant);
  const tag = builtIn(change.target as Element, 'localName');
  return (
    OF_ANY.includes(name) || (OF_FIELD.test(name) && /^(input|select|textarea|fieldset)$/.test(tag))
  );
}
