import { parentNodeOf } from './built-in.ts';
import { report } from './errors.ts';
import { instances } from './instances.ts';
import { ledger, repair } from './ledger.ts';
import { handOver, noteMorph, restoreFocus } from './morphs.ts';
import { mayHaveEntryClass } from './notation.ts';
import { takeBatches, type Batch, type Change } from './observer.ts';
import { entries, IGNORE, revisit, scan } from './registry.ts';
import { due, PART, partOwners, watchers, type Scope } from './scope.ts';
import { sweepRemoved } from './sweep.ts';

/** Two scripts that keep undoing each other must not hang the page. */
const MAX_PASSES = 100;

/** Answers the page's mutations, then those that the answers caused, until all is quiet. */
export function processChanges(): void {
  for (let pass = 0; ; pass++) {
    const batches = takeBatches();
    if (!batches.length && !due.size) return restoreFocus();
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
  const removed = new Set<Node>();

  // While nothing is connected, as little as possible is read of each record.
  const isLive = instances.size > 0;
  for (const [records, author] of batches) {
    for (let at = 0; at < records.length; at++) {
      const record: Change = records[at]!;
      const name = record.attributeName;
      if (name) {
        const target = record.target as Element;
        if (name === IGNORE || name === 'lang') subtrees.add(target);
        if (name === PART && !author) partOwners.get(target)?.requestUpdate();
        if (ledger.has(target)) overwritten.add(target);
        const mayReconfigure =
          name === 'class'
            ? instances.has(target) || mayHaveEntryClass(target)
            : entries.has(name.split('-')[0] + '-opts');
        if (mayReconfigure && (author as Scope | undefined)?.element !== target) {
          reconfigured.add(target);
        }
      } else {
        const added = record.addedNodes;
        for (let index = 0, count = added.length; index < count; index++) {
          const node = added[index]!;
          if (node.nodeType === 1) subtrees.add(node);
        }
        if (isLive) record.removedNodes.forEach((node) => removed.add(node));
      }
      if (!isLive) continue;
      record.author = author;
      notify(record, author);
    }
  }

  if (removed.size || overwritten.size) noteMorph(batches);
  sweepRemoved(removed);
  overwritten.forEach(repair);
  handOver(subtrees);
  // Most arrive as siblings, for which one look upwards will do.
  let clear: Node | null = document;
  for (const root of subtrees) {
    const parent = parentNodeOf(root);
    let outer: Node | null = parent;
    while (outer && outer !== clear && !subtrees.has(outer)) outer = parentNodeOf(outer);
    if ((outer && outer !== clear) || !root.isConnected) continue;
    clear = parent;
    scan(root as Element);
  }
  reconfigured.forEach(revisit);
}

/** Tells the scopes on and above the changed node, except the one that changed it. */
function notify(record: MutationRecord, author?: object): void {
  const tell = (scope?: Scope): unknown => scope === author || scope?.requestUpdate(record);
  for (let node: Node | null = record.target; node; node = parentNodeOf(node)) {
    instances.get(node as Element)?.forEach(({ scope, behavior }) => {
      if (node === record.target || !behavior.shallow) tell(scope);
    });
    watchers.get(node)?.forEach((_, scope) => tell(scope));
  }
}
