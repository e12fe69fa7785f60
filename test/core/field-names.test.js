import { errors, expect, genx, isVisible, mount } from '../support/page.js';

describe('a field that hides a member of its form', () => {
  before(() =>
    genx.define({
      prefix: 'named',
      name: 'tint',
      connect: (scope) => scope.style(scope.element, 'opacity', 0.5),
    }),
  );

  for (const name of [
    'id',
    'name',
    'action',
    'method',
    'submit',
    'localName',
    'style',
    'closest',
    'parentNode',
    'parentElement',
  ]) {
    it(`stops nothing when it is named ${name}`, async () => {
      const root = await mount(`<p gx-ignore></p>
        <form bx-form named-tint><input name="${name}" required bx-model="named"></form><b fx-format="currency">1</b>`);
      const form = root.querySelector('form');
      expect(root.lastChild.textContent).to.equal('$1.00');
      expect(getComputedStyle(form).opacity).to.equal('0.5');
      expect(form.classList.contains('bx-invalid')).to.equal(true);
      expect(errors.map(({ message }) => message)).to.eql([]);
    });
  }

  it('leaves a form of steps working when it is named children', async () => {
    const root = await mount(`<form ux-enhance="stepper" ux-steps="Guests, Dates">
      <div><input name="children"></div><div><input name="from"></div></form>`);
    expect([...root.querySelectorAll('input')].map(isVisible)).to.eql([true, false]);
    expect(errors.map(({ message }) => message)).to.eql([]);
  });
});
