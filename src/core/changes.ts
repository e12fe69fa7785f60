import { report } from './errors.ts';
import { instances } from './instances.ts';
import { ledger, repair } from './ledger.ts';
import { takeBatches, type Batch, type Change } from './observer.ts';
import { entries, IGNORE, revisit, scan, sweep } from './registry.ts';
import { due, PART, partOwners, watchers, type Scope } from './scope.ts';

/** Two scripts that keep undoing each other must not hang the page. */
const MAX_PASSES = 100;

/** Answers the page's mutations, then those that the answers caused, until all is quiet. */
export function processChanges(): void {
  for (let pass = 0; ; pass++) {
    const batches = takeBatches();
    if (!batches.length && !due.size) return;
    if (pass > MAX_PASSES) {
      due.clear();
      report('changes never settle');
      return;
    }
    answer(batches);
    for (const scope of [...due.keys()]) if (due.has(scope)) scope.update();
  }
}

function answer(batches: Batch[]): void {
  const subtrees = new Set<Node>();
  const reconfigured = new Set<Element>();
  const overwritten = new Set<Element>();
  let removals = 0;

  for (const [records, author] of batches) {
    for (const record of records) {
      (record as Change).author = author;
      const target = record.target as Element;
      const name = record.attributeName;
      if (name) {
        if (name === IGNORE || name === 'lang') subtrees.add(target);
        if (name === PART && !author) partOwners.get(target)?.requestUpdate();
        if (ledger.has(target)) overwritten.add(target);
        const isOwn = (author as Scope | undefined)?.element === target;
        if (!isOwn && (name === 'class' || entries.has(name.split('-')[0] + '-opts'))) {
          reconfigured.add(target);
        }
      } else if (record.type === 'childList') {
        if (instances.size) removals += record.removedNodes.length;
        record.addedNodes.forEach((node) => node.nodeType === 1 && subtrees.add(node));
      }
      if (instances.size) notify(record, author);
    }
  }

  if (removals) sweep();
  overwritten.forEach(repair);
  for (const root of subtrees) {
    let outer = root.parentNode;
    while (outer && !subtrees.has(outer)) outer = outer.parentNode;
    if (!outer && root.isConnected) scan(root as Element);
  }
  reconfigured.forEach(revisit);
}

/** Tells the scopes on and above the changed node, except the one that changed it. */
function notify(record: MutationRecord, author?: object): void {
  const tell = (scope?: Scope): unknown => scope === author || scope?.requestUpdate(record);
  for (let node: Node | null = record.target; node; node = node.parentNode) {
    instances.get(node as Element)?.forEach(({ scope, behavior }) => {
      if (node === record.target || !behavior.shallow) tell(scope);
    });
    watchers.get(node)?.forEach(tell);
  }
}
