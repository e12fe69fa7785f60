import { behavior } from '../../core/behavior.ts';
import { setAttribute, setClasses } from './attributes.ts';
import { parse } from './expression/parse.ts';
import { isField } from './field.ts';
import { listen } from './handlers.ts';
import { shaper } from './shaping.ts';
import { attempt, watcherOf } from './state/effect.ts';
import { tracking } from './state/reactive.ts';
import { refresh, stateOf } from './state/state.ts';

interface Directive {
  source: string;
  draw?: () => void;
  undo?: () => void;
}

/** Runs `bx-on:event`, `bx-attr:name` and `bx-class:name`, of which an element may have many. */
export const directives = behavior({
  name: 'directives',
  prefix: 'bx',
  shallow: true,
  options: {},
  connect(scope) {
    const { element } = scope;
    const watcher = watcherOf(scope);
    const shape = isField(element) && shaper(element);
    const running = new Map<string, Directive>();

    function start(kind: string, name: string, source: string): Omit<Directive, 'source'> {
      const expression = parse(source, kind === 'on');
      if (kind === 'on') return { undo: listen(scope, name, expression) };
      const plain = kind === 'attr' ? setAttribute(scope, name) : setClasses(scope, name);
      const show = kind === 'attr' && shape ? shape(name, plain) : plain;
      return { draw: () => show(expression(stateOf(element))), undo: () => show(undefined) };
    }

    // A model waits for the attributes that are bound here.
    if (shape) refresh(element);
    scope.render(() =>
      tracking(watcher, () => {
        running.forEach(({ source, undo }, option) => {
          if (element.getAttribute('bx-' + option) === source) return;
          running.delete(option);
          undo?.();
        });
        for (const attribute of element.getAttributeNames()) {
          const [, option, kind, name] = /^bx-((on|attr|class):(.+))/.exec(attribute) ?? [];
          if (!option) continue;
          if (!running.has(option)) {
            const source = element.getAttribute(attribute)!;
            const started = attempt(scope, option, () => start(kind!, name!, source));
            running.set(option, { source, ...started });
          }
          attempt(scope, option, () => running.get(option)!.draw?.());
        }
      }),
    );
  },
});
