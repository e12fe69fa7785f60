import { Idiomorph } from '../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { violationsIn } from './axe.js';
import { trackLeaks } from './leaks.js';
import * as page from './page.js';

const { errors, expect, insert, mount, settle } = page;

/**
 * Runs behaviors, in both forms, through the rules in docs/architecture.md.
 *
 * A fixture has:
 * - `name`: the behavior's name.
 * - `attribute` and `element`: the same thing in each form, as a server would send it.
 * - `works(t)`: asserts that it is upgraded. It must leave the state as it found it.
 * - `option`: `{ name, value, check(t), bad }`. `name` is the prefixed attribute, which the markup
 *   must have (the element without its prefix; `elementName` if that differs). `check` asserts the
 *   effect of `value`; `bad` is a value that must be refused, if there can be one.
 * - `state` (if it has any): `{ act(t), check(t) }`, something that the user does and its result.
 *   With `passing: true` (an open dialog) a snapshot must not keep it, and `works` must hold again.
 * - `shares` (optional): for test/combinations, by the kind of plain element (`input`, `textarea`,
 *   `checkbox`, `select`, `box`), attributes that put the behavior on it beside others.
 * - `variants` (optional): more `{ name, attribute, element, twin }` for test/combinations, where
 *   `twin` is the plain control that it must agree with.
 * - `tag` (optional): the element's tag, when it is not the first `gx-*` element in the markup.
 *
 * `t` holds the exports of page.js, and `root`, `form`, `$` and `$$`. Fixtures import nothing, so
 * that tests in Node can read their markup too.
 */
export function contractSuite(fixtures) {
  for (const fixture of fixtures) {
    for (const form of ['attribute', 'element']) {
      describe(`${fixture.name} keeps the contract as an ${form}`, () => rules(fixture, form));
    }
  }
}

const descendants = (root) => [...root.querySelectorAll('*')];
const fieldsOf = (form) => [...new FormData(form).keys()].sort();

function nodesIn(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

function rules({ works, option, state, tag, ...fixture }, form) {
  const html = fixture[form];
  const optionName =
    form === 'attribute' ? option.name : (option.elementName ?? option.name.replace(/^\w+-/, ''));
  const tools = (root) => ({
    ...page,
    root,
    form,
    $: (selector) => root.querySelector(selector),
    $$: (selector) => [...root.querySelectorAll(selector)],
  });
  const subjectIn = (root) =>
    form === 'attribute'
      ? root.querySelector(`[${CSS.escape(optionName)}]`)
      : descendants(root).find(({ localName }) =>
          tag ? localName === tag : localName.startsWith('gx-'),
        );
  const acted = async () => {
    const root = await mount(html);
    await state?.act(tools(root));
    await settle();
    return root;
  };
  const stillHolds = async (root) => {
    await settle();
    await (state?.check ?? works)(tools(root));
    expect(errors.map(String)).to.eql([]);
  };

  it('works', async () => {
    await works(tools(await mount(html)));
    expect(errors.map(String)).to.eql([]);
  });

  it('1: is upgraded before the next paint', async () => {
    const first = await mount(html);
    const expected = descendants(first).length;
    first.remove();
    await settle();
    const root = insert(html);
    await page.nextFrame();
    expect(window.genx.getConfig(subjectIn(root))).not.to.equal(null);
    expect(descendants(root).length).to.equal(expected);
  });

  it('1: follows a changed option', async () => {
    const root = await mount(html);
    subjectIn(root).setAttribute(optionName, option.value);
    await settle();
    await option.check(tools(root));
  });

  it('1: takes children that arrive after their parent', async () => {
    const root = insert(html);
    const subject = subjectIn(root);
    const children = [...subject.childNodes];
    children.forEach((child) => child.remove());
    await settle();
    subject.append(...children);
    await settle();
    await works(tools(root));
  });

  it('2: is one working copy after snapshots', async () => {
    const fresh = await mount(html);
    const pristine = [descendants(fresh).length, fresh.textContent];
    fresh.remove();
    const root = await acted();
    const expected = state?.passing ? pristine : [descendants(root).length, root.textContent];
    for (let round = 0; round < 2; round++) {
      root.innerHTML = `${root.innerHTML}`;
      await settle();
    }
    if (state?.passing) await works(tools(root));
    else await stillHolds(root);
    expect([descendants(root).length, root.textContent]).to.eql(expected);
    if (!state?.passing) return;
    await state.act(tools(root));
    await stillHolds(root);
  });

  it('3: repairs itself after a morph, and keeps its state', async () => {
    const root = await acted();
    const count = descendants(root).length;
    Idiomorph.morph(root, html, { morphStyle: 'innerHTML', ignoreActiveValue: true });
    await stillHolds(root);
    expect(descendants(root).length).to.equal(count);
  });

  it('3: sets its classes again after they are reset', async () => {
    const root = insert(html);
    const sent = descendants(root).map((element) => [element, element.getAttribute('class')]);
    await settle();
    const classes = () => sent.map(([element]) => [...element.classList].sort());
    const upgraded = classes();
    for (const [element, value] of sent) element.setAttribute('class', value ?? '');
    await settle();
    expect(classes()).to.eql(upgraded);
  });

  it('4: keeps its state when it is moved', async () => {
    const root = await acted();
    insert('').append(root);
    await stillHolds(root);
  });

  it('4: works after the body is replaced', async () => {
    await mount(html);
    const body = document.createElement('body');
    document.body.replaceWith(body);
    await works(tools(await mount(html)));
  });

  it('4: leaves nothing behind when it is removed', async () => {
    // A first run sets up what a module keeps for the whole page.
    (await acted()).remove();
    await settle();
    const pageState = () => [
      descendants(document.body).length,
      ...[document.documentElement, document.body].map(
        (element) => getComputedStyle(element).overflow,
      ),
    ];
    const before = pageState();
    const leaks = trackLeaks();
    try {
      (await acted()).remove();
      await settle();
    } finally {
      expect(leaks.stop()).to.eql([]);
    }
    expect(pageState()).to.eql(before);
  });

  it("5: keeps the author's nodes, and adds nothing to a form", async () => {
    const root = insert(html.includes('<form') ? html : `<form>${html}</form>`);
    const formElement = root.querySelector('form');
    const nodes = nodesIn(root);
    const fields = fieldsOf(formElement);
    await settle();
    expect(nodes.filter((node) => !node.isConnected)).to.eql([]);
    expect(fieldsOf(formElement)).to.eql(fields);
    const added = descendants(root).filter((element) => !nodes.includes(element));
    expect(added.filter((element) => element.type === 'submit')).to.eql([]);
  });

  it('6: is left alone inside gx-ignore', async () => {
    const root = insert(`<div gx-ignore>${html}</div>`);
    const sent = root.innerHTML;
    await settle();
    expect(root.innerHTML).to.equal(sent);
  });

  if (option.bad !== undefined) {
    it('7: stays as sent on a bad option, reports it once, and recovers', async () => {
      const root = insert(html);
      const subject = subjectIn(root);
      const good = subject.getAttribute(optionName);
      subject.setAttribute(optionName, option.bad);
      const shell = () => [
        subject.cloneNode().outerHTML,
        subject.querySelectorAll(':scope > [gx-part]').length,
      ];
      const sent = shell();
      await settle();
      await window.genx.rescan();
      expect(shell()).to.eql(sent);
      expect(errors.map(({ context }) => context.attribute)).to.eql([optionName]);
      expect(subject.contains(errors[0].context.element)).to.equal(true);
      subject.setAttribute(optionName, good);
      await settle();
      await works(tools(root));
    });
  }

  for (const direction of ['ltr', 'rtl']) {
    it(`8: has no axe violations (${direction})`, async () => {
      const root = await mount(`<div dir="${direction}">${html}</div>`);
      expect(await violationsIn(root)).to.eql([]);
      if (!state) return;
      await state.act(tools(root));
      await stillHolds(root);
      expect(await violationsIn(root)).to.eql([]);
    });
  }

  it('8: leaves keys alone during composition', async () => {
    const root = await acted();
    const taken = [];
    for (const target of descendants(root)) {
      for (const key of ['Enter', 'Escape', ' ', 'ArrowDown', 'ArrowRight', 'Home']) {
        const init = { key, isComposing: true, bubbles: true, cancelable: true };
        if (!target.dispatchEvent(new KeyboardEvent('keydown', init))) taken.push(key);
      }
    }
    expect(taken).to.eql([]);
    await stillHolds(root);
  });
}
