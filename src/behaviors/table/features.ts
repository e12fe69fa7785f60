import { loadOnce } from '../../core/loading.ts';
import type { TableModel } from '../../patterns/table/model.ts';
import type { TableScope } from './options.ts';
import type { Choices } from './state.ts';
import type { View } from './view.ts';

/** What the parts of one table share. */
export interface Context {
  scope: TableScope;
  model: TableModel;
  choices: Choices;
  view: View;
  /** What features put beside the search field. */
  toolbar: Set<Element>;
  selected?: () => HTMLTableRowElement[];
  /** Under virtual scrolling, brings this place in the view into sight. */
  scrollTo?: (place: number) => void;
  /** Acts for the user: renders, announces and fires events. */
  change(choices: Partial<Choices>): void;
  /** Fires `tx:change`, on which a server's rows are fetched. */
  askForRows: () => void;
  show(rows?: HTMLTableRowElement[]): void;
}

/** Starts on a table, and returns what draws it on every render, or takes it away. */
export type Feature = (context: Context) => (isOn: boolean) => void;

type FeatureLoader = () => Promise<{ default: Feature }>;

export const loadVirtual = () => import('./virtual.ts');
export const loadSelection = () => import('./selection.ts');
export const loadCsv = () => import('./csv.ts');
export const loadQuery = () => import('./query.ts');
export const loadReveal = () => import('./reveal.ts');

/** Lets a later table start a feature at once. Null marks one that could not be fetched. */
const fetched = new Map<FeatureLoader, Feature | null>();

/** Returns what draws a feature, fetching it on first need. */
export function featureRunner(
  context: Context,
): (loader: FeatureLoader, isOn: unknown) => 'running' | 'loading' | 'off' {
  const running = new Map<FeatureLoader, ReturnType<Feature>>();
  const requested = new Set<FeatureLoader>();

  return (loader, isOn) => {
    const feature = fetched.get(loader);
    if (isOn && feature && !running.has(loader)) running.set(loader, feature(context));
    running.get(loader)?.(!!isOn);
    if (isOn && !feature && !requested.has(loader)) {
      requested.add(loader);
      const arrived = (module?: { default: Feature }): void => {
        fetched.set(loader, module?.default ?? null);
        context.scope.update();
      };
      loadOnce(loader, 'tx').then(arrived, () => arrived());
    }
    return !isOn || feature === null ? 'off' : feature ? 'running' : 'loading';
  };
}
