import { rovingFocus } from '../../src/patterns/roving-focus.ts';
import { expect, genx, mount, press, type } from '../support/page.js';

genx.define({
  prefix: 'test',
  name: 'roving',
  options: { roving: { type: 'json' } },
  connect(scope) {
    const items = () => [...scope.element.children];
    const roving = rovingFocus(scope, { items, ...scope.options.roving });
    scope.render(() => roving.render());
  },
});

async function focusesAfter(settings, ...keys) {
  const root = await mount(`<div test-roving='${JSON.stringify(settings)}'><button>Apple</button>
    <button disabled>Apricot</button><button hidden>Avocado</button><button>Éclair</button><button>Elm</button><button>Almond</button></div>`);
  root.querySelector('button').focus();
  const names = [];
  for (const key of keys) {
    await (/^[a-z]+$/.test(key) ? type(key) : press(key));
    names.push(document.activeElement.textContent);
  }
  expect([...root.querySelectorAll('[tabindex="0"]')]).to.eql([document.activeElement]);
  return names.join(' ');
}

describe('roving focus', () => {
  it('skips what is disabled or hidden, and wraps', async () => {
    expect(await focusesAfter({}, 'ArrowDown', 'ArrowRight', 'End', 'ArrowDown')).to.equal(
      'Éclair Éclair Almond Apple',
    );
  });

  it('can stop at the ends', async () => {
    expect(
      await focusesAfter({ wrap: false, orientation: 'both' }, 'ArrowUp', 'ArrowRight'),
    ).to.equal('Apple Éclair');
  });

  it('leaves keys with modifiers alone, unless asked', async () => {
    expect(await focusesAfter({}, 'Shift+ArrowDown')).to.equal('Apple');
    expect(await focusesAfter({ modifiers: true }, 'Shift+ArrowDown')).to.equal('Éclair');
  });

  it('finds items by their first letters, without accents', async () => {
    expect(await focusesAfter({ typeahead: true }, 'e', 'Home', 'el', 'Home', 'a')).to.equal(
      'Éclair Apple Elm Apple Almond',
    );
  });
});
