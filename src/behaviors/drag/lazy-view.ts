import { loadOnce } from '../../core/loading.ts';
import { board } from './board.ts';

type View = typeof import('./view/index.ts');

const fetchView = (): Promise<View> => import('./view/index.ts');
let loaded: View | undefined;

/**
 * What steers and shows a drag is fetched when the pointer or the focus first reaches an item.
 * Calls made before it arrives run then, in order.
 */
export function withView(use?: (view: View) => unknown): void {
  if (loaded) return void use?.(loaded);
  loadOnce(fetchView, 'dx').then(
    (view) => {
      loaded = view;
      use?.(view);
    },
    () => board.lift?.cancel(),
  );
}
