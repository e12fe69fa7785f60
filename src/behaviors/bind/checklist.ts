import { textOf } from './field.ts';
import { readHolder, type Path } from './state/paths.ts';
import { isData, itemsOf, reactive, readersOf, tracking, type Watcher } from './state/reactive.ts';
import type { State } from './state/state.ts';

/** Stands between a list in the state and its checkboxes, so that a tick wakes one box and not all. */
class Checklist implements Watcher {
  sources: Watcher['sources'] = [];
  /** How often each text is in the list, under a key that no object has of itself. */
  private readonly counts = reactive<Record<string, number | undefined>>({});
  private readonly kind = reactive({ isList: false });
  private items: readonly unknown[] = [];
  private readonly read: () => unknown;

  constructor(read: () => unknown) {
    this.read = read;
  }

  run(): void {
    tracking(this, () => {
      const value = this.read();
      this.kind.isList = Array.isArray(value);
      this.follow(Array.isArray(value) ? itemsOf(value) : []);
    });
  }

  /** Counts only what lies between the start and the end that the two lists share. */
  private follow(next: readonly unknown[]): void {
    const last = this.items;
    if (next === last) return;
    const shorter = Math.min(last.length, next.length);
    let head = 0;
    let tail = 0;
    while (head < shorter && last[head] === next[head]) head++;
    while (head + tail < shorter && last[last.length - tail - 1] === next[next.length - tail - 1]) {
      tail++;
    }
    for (const item of last.slice(head, last.length - tail)) this.count(item, -1);
    for (const item of next.slice(head, next.length - tail)) this.count(item, 1);
    this.items = next;
  }

  private count(item: unknown, step: number): void {
    const key = '=' + textOf(item);
    this.counts[key] = (this.counts[key] ?? 0) + step;
  }

  has(text: string): boolean | undefined {
    this.run();
    return this.kind.isList ? !!this.counts['=' + text] : undefined;
  }
}

const checklists = new WeakMap<object, Checklist>();

/** Whether the list at the path has the text; undefined when no list is there. */
export function isListed(state: State, path: Path, text: string): boolean | undefined {
  const holder = readHolder(state, path);
  const key = path[path.length - 1]!;
  // A frozen object is not watched.
  if (!isData(holder) || Object.isFrozen(holder)) return undefined;
  const slot = readersOf(holder, key);
  if (!checklists.has(slot)) checklists.set(slot, new Checklist(() => holder[key]));
  return checklists.get(slot)!.has(text);
}
