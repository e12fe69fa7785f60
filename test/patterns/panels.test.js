import htmx from 'htmx4';
import { Idiomorph } from '../../node_modules/idiomorph/dist/idiomorph.esm.js';
import {
  click,
  expect,
  isVisible,
  mount,
  press,
  record,
  settle,
  type,
  until,
} from '../support/page.js';

const FIELD = '<input aria-label="Name">';
const components = {
  tabs: `<div nx-tabs><div><button>A</button><button>B</button></div><div>a</div><div>${FIELD}</div></div>`,
  'generated tabs': `<gx-tabs tabs="A, B"><div>a</div><div>${FIELD}</div></gx-tabs>`,
  'an accordion': `<gx-accordion><div><button>A</button><div>a</div></div><div><button>B</button><div>${FIELD}</div></div></gx-accordion>`,
};

for (const [name, component] of Object.entries(components)) {
  describe(`in ${name}, a panel without an id`, () => {
    const html = `<form>${component}<button>Send</button></form>`;

    async function typeInPanel() {
      const root = await mount(html);
      const field = root.querySelector('input');
      await click(root.querySelectorAll('button')[1]);
      await click(field);
      await type('Ada');
      return { root, field };
    }

    const isControlled = (root, field) =>
      root.querySelectorAll('button')[1].getAttribute('aria-controls') === field.parentElement.id;

    it('outlasts a morph while the user types in it', async () => {
      const { root, field } = await typeInPanel();
      Idiomorph.morph(root, html, { morphStyle: 'innerHTML', ignoreActiveValue: true });
      await settle();
      await type('m');
      expect([isVisible(field), field.value]).to.eql([true, 'Adam']);
      field.blur();
      await until(() => isControlled(root, field));
    });

    it('outlasts a morph by htmx at any time', async () => {
      const { root, field } = await typeInPanel();
      field.blur();
      await until(() => isControlled(root, field));
      await htmx.swap({ target: root, text: html, swap: 'innerMorph', sourceElement: root });
      await settle();
      expect([isVisible(field), field.value, isControlled(root, field)]).to.eql([
        true,
        'Ada',
        true,
      ]);
    });

    it('leaves Enter in its field to submit the form', async () => {
      const { root, field } = await typeInPanel();
      const submits = record(root, 'submit');
      root.addEventListener('submit', (event) => event.preventDefault());
      await press('Enter');
      expect([submits.length, isVisible(field)]).to.eql([1, true]);
    });
  });
}
