import { loadOnce } from '../../../core/loading.ts';
import { read, safeKey, type Path } from '../state/paths.ts';
import { reactive } from '../state/reactive.ts';
import type { State } from '../state/state.ts';

export interface Expression {
  (state: State): unknown;
  /** Only for what can be written to. */
  path?: (state: State) => Path;
}

/** Most bindings are no more than this, and their pages never fetch the parser. */
const PLAIN_PATH =
  /^(?!(true|false|null|undefined|Math)\b)[a-z_$][\w$]{0,99}(\.[\w$]{1,99}){0,9}$/i;

/** Reactive, so that a binding which found no parser renders again when it is there. */
const parser = reactive<{ parse?: (source: string) => Expression }>({});

export const useParser = (parse: typeof parser.parse): unknown => (parser.parse = parse);

const loadParser = (): Promise<unknown> =>
  import('./parse.ts').then(({ parse }) => useParser(parse));

/** Throws on bad syntax. Undefined while the parser loads. */
export function compile(source: string): Expression | undefined {
  if (!PLAIN_PATH.test(source)) {
    return parser.parse ? parser.parse(source) : void loadOnce(loadParser, 'bx');
  }
  const path = source.split('.').map(safeKey);
  const expression: Expression = (state) => read(state, path);
  expression.path = () => path;
  return expression;
}
