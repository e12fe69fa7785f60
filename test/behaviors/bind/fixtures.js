const shows = (text) => (t) => t.expect(t.$('#it').textContent).to.equal(text);
const lists = (text) => (t) =>
  t
    .expect(
      t
        .$$('p')
        .map((row) => row.textContent)
        .join(),
    )
    .to.equal(text);
const typing = (text) => async (t) => {
  t.$('input').focus();
  t.$('input').select();
  await t.type(text);
};
const clicking = (t) => t.click(t.$('button'));

/** The same content in a scope of each form. */
const scoped = (start, attribute, element = attribute) => ({
  attribute: `<div bx-scope='${JSON.stringify(start)}'>${attribute}</div>`,
  element: `<gx-scope scope='${JSON.stringify(start)}'>${element}</gx-scope>`,
});

const onFields = (...attributes) =>
  Object.fromEntries(['input', 'textarea', 'checkbox', 'select'].map((host) => [host, attributes]));

const NAME = '<input aria-label="Name" name="name" bx-model="name" value="Ann">';
const ROW = '<p><b bx-bind="item.name"></b></p>';
const ADD = `<button type="button" bx-on:click="items.push({ id: 3, name: 'c' })">Add</button>`;
const ITEMS = [
  { id: 1, name: 'a' },
  { id: 2, name: 'b' },
];
const SIGN_UP =
  '<label>Email <input name="email" bx-model="email" bx-validate="required email"></label><button>Send</button>';

export default [
  {
    name: 'scope, model and directives',
    ...scoped(
      { greeting: 'Hi' },
      `${NAME}<b id="it" bx-bind="greeting + ' ' + name" bx-class:long="name.length > 3">…</b>`,
    ),
    works: shows('Hi Ann'),
    shares: {
      ...onFields('bx-model="it"', 'bx-class:set="it" bx-on:blur="left = true"'),
      box: 'bx-scope',
    },
    option: { name: 'bx-scope', value: '{"greeting":"Yo"}', check: shows('Yo Ann'), bad: '[1' },
    state: {
      act: typing('Beatrix'),
      check(t) {
        shows('Hi Beatrix')(t);
        t.expect([t.$('input').value, t.$('#it').className]).to.eql(['Beatrix', 'long']);
      },
    },
  },
  {
    name: 'bind and computed',
    tag: 'gx-bind',
    ...scoped(
      {},
      `${NAME}<b id="it" bx-computed="name.length" bx-bind="size">…</b>`,
      `${NAME}<gx-bind id="it" computed="name.length" bind="size">…</gx-bind>`,
    ),
    works: shows('3'),
    option: { name: 'bx-computed', value: 'name.length * 2', check: shows('6'), bad: 'name +' },
    state: { act: typing('Beatrix'), check: shows('7') },
  },
  {
    name: 'if',
    tag: 'gx-if',
    ...scoped(
      { open: false },
      '<button type="button" bx-on:click="open = true">Show</button><p id="it" bx-if="open">Text</p>',
      '<button type="button" bx-on:click="open = true">Show</button><gx-if id="it" if="open">Text</gx-if>',
    ),
    works: (t) => t.expect(t.isVisible(t.$('#it'))).to.equal(false),
    shares: { input: 'bx-if="true"', select: 'bx-if="true"', box: 'bx-if="true"' },
    option: {
      name: 'bx-if',
      value: '!open',
      check: (t) => t.expect(t.isVisible(t.$('#it'))).to.equal(true),
      bad: 'open ?',
    },
    state: { act: clicking, check: (t) => t.expect(t.isVisible(t.$('#it'))).to.equal(true) },
  },
  {
    name: 'for',
    tag: 'gx-for',
    ...scoped(
      { items: ITEMS },
      `<template bx-for="item in items" bx-key="item.id">${ROW}</template>${ADD}`,
      `<gx-for for="item in items" key="item.id"><template>${ROW}</template></gx-for>${ADD}`,
    ),
    works: lists('a,b'),
    option: { name: 'bx-for', value: 'item in items.slice(1)', check: lists('b'), bad: 'items' },
    state: { act: clicking, check: lists('a,b,c') },
  },
  ...Object.entries({
    form: `<form bx-form bx-form-submit="save">${SIGN_UP}</form>`,
    'form wrapper': `<div bx-form bx-form-submit="save"><form>${SIGN_UP}</form></div>`,
  }).map(([name, attribute]) => ({
    name,
    tag: 'gx-form',
    shares:
      name === 'form'
        ? { input: 'bx-validate="required min:1"', select: 'bx-validate="required"' }
        : {},
    ...scoped({}, attribute, `<gx-form submit="save"><form>${SIGN_UP}</form></gx-form>`),
    works(t) {
      t.expect([...t.$('form').classList]).to.have.members(['bx-pristine', 'bx-invalid']);
      t.expect(t.$('.bx-error-message')).to.equal(null);
    },
    option: {
      name: 'bx-form-submit',
      elementName: 'submit',
      value: 'other',
      async check(t) {
        let sent;
        window.bxXFactory.autoInit(t.$('form')).data.other = (data) => (sent = data);
        await typing('a@b.co')(t);
        await clicking(t);
        t.expect(sent).to.eql({ email: 'a@b.co' });
      },
    },
    state: {
      async act(t) {
        await typing('nobody')(t);
        await t.press('Tab');
      },
      check(t) {
        const message = document.getElementById(t.$('input').getAttribute('aria-describedby'));
        t.expect(message.textContent).to.equal('Enter a valid email address.');
        t.expect([...t.$('form').classList]).to.have.members(['bx-dirty', 'bx-invalid']);
      },
    },
  })),
];
