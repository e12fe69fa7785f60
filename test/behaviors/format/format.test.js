import { click, errors, expect, mount, press, settle, type, until } from '../../support/page.js';

const textOf = async (html) => (await mount(html)).textContent.replace(/\s/g, ' ');
const first = async (html) => (await mount(html)).firstElementChild;

describe('format', () => {
  it('takes the value from the strongest source', async () => {
    expect(await textOf('<b fx-format="number" fx-raw="1000" fx-value="2000">3000</b>')).to.equal(
      '1,000',
    );
    expect(await textOf('<b fx-format="number" fx-value="2000">3000</b>')).to.equal('2,000');
    expect(await textOf('<data fx-format="number" value="4000">four</data>')).to.equal('4,000');
    expect(await textOf('<time fx-format="date" datetime="2024-03-15"></time>')).to.equal(
      '3/15/2024',
    );
  });

  it('ranks decimals in the short notations like any other option', async () => {
    expect(await textOf('<b class="fmt-number-1">1</b>')).to.equal('1.0');
    expect(await textOf('<b class="fmt-number-1" fx-decimals="3">1</b>')).to.equal('1.000');
    expect(await textOf('<b fx-format="number:1" fx-decimals="3">1</b>')).to.equal('1.0');
    expect(await textOf(`<b fx-format="number:1" fx-opts='{"decimals":3}'>1</b>`)).to.equal(
      '1.000',
    );
  });

  it('follows a changed source', async () => {
    const time = await first('<time fx-format="date" datetime="2024-03-15">then</time>');
    time.dateTime = '2025-01-02';
    await settle();
    expect(time.textContent).to.equal('1/2/2025');
    time.setAttribute('fx-raw', '2026-02-03');
    await settle();
    expect(time.textContent).to.equal('2/3/2026');
  });

  it("takes anyone else's text as the new raw value, in the same text node", async () => {
    const price = await first('<b fx-format="currency" fx-type="cents">100</b>');
    const node = price.firstChild;
    node.data = '250';
    await settle();
    expect([node.data, price.getAttribute('fx-raw')]).to.eql(['$2.50', '250']);
    price.textContent = '';
    await settle();
    expect([price.textContent, price.getAttribute('fx-raw'), errors]).to.eql(['', null, []]);
  });

  it('leaves an unreadable value as sent, reports it once, and recovers', async () => {
    const price = await first('<b fx-format="currency"> 12 apples </b>');
    await window.genx.rescan();
    expect(price.outerHTML).to.equal('<b fx-format="currency"> 12 apples </b>');
    expect(errors.map(String)).to.eql([
      'ParseError: <b fx-format>: cannot read "12 apples" as currency',
    ]);
    price.textContent = '12';
    await settle();
    expect(price.textContent).to.equal('$12.00');
  });

  it('gives the raw text back when the attribute goes', async () => {
    const price = await first('<b fx-format="currency">5</b>');
    price.removeAttribute('fx-format');
    await settle();
    expect(price.outerHTML).to.equal('<b>5</b>');
  });

  it('keeps a masked number out of the markup and out of reports', async () => {
    const root = await mount(
      '<b fx-format="ssn">123456789</b><gx-format format="creditcard">4111111111111234</gx-format>',
    );
    root.innerHTML = `${root.innerHTML}<i fx-format="ssn">12345678</i>`;
    await settle();
    root.lastChild.remove();
    expect(root.textContent).to.equal('***-**-6789****-****-****-1234');
    expect(root.innerHTML + errors).not.to.match(/12345|4111/);
    expect(errors).to.have.length(1);
  });

  it('takes the locale from the option, the setting, then the nearest valid lang', async () => {
    const number = (attributes = '') =>
      `<p lang="pt_BR"><span lang="not a tag"><b fx-format="number" ${attributes}>1234.5</b></span></p>`;
    expect(await textOf(number())).to.equal('1.234,5');
    window.genxConfig = { modules: { fx: { locale: 'fr' } } };
    expect(await textOf(number('fx-locale="??"'))).to.equal('1 234,5');
    expect(await textOf(number('fx-locale="en"'))).to.equal('1,234.5');
  });

  it('follows a change of lang', async () => {
    const root = await mount(
      '<b fx-format="number">1234.5</b><gx-format format="number">0.5</gx-format>',
    );
    root.lang = 'de';
    await settle();
    expect(root.textContent).to.equal('1.234,50,5');
  });

  it('keeps a relative time current', async () => {
    const time = await first(`<b fx-format="relative" fx-type="ms">${Date.now() - 59_000}</b>`);
    await until(() => expect(time.textContent).to.equal('1 minute ago'));
  });

  it('leaves each link and emphasis its own words', async () => {
    const root = await mount(
      `<p fx-format="uppercase"> Read <a>the terms</a> now </p>
      <p fx-format="truncate" fx-length="13">Read <a>the terms</a> now</p>
      <p fx-format="currency"><i></i> <b>12</b>.5</p><p fx-format="currency"><i></i> 5</p>`,
    );
    const shown = () => [...root.children].map((each) => each.innerHTML);
    const expected = [
      ' READ <a>THE TERMS</a> NOW ',
      'Read <a>the t...</a> ',
      '<i></i> <b>$12.50</b>',
      '<i></i> $5.00',
    ];
    expect(shown()).to.eql(expected);
    root.innerHTML = `${root.innerHTML}`;
    await settle();
    expect(shown()).to.eql(expected);
    root.firstChild.removeAttribute('fx-format');
    await settle();
    expect(shown()[0]).to.equal(' Read <a>the terms</a> now ');
  });

  it('applies a format that is registered later', async () => {
    const root = await mount('<b fx-format="shout">hi</b>');
    window.FormatX.register('shout', (value) => value + '!');
    await settle();
    expect(root.textContent).to.equal('hi!');
  });

  it('converts once when a registered format returns a number', async () => {
    await window.genx.load('fx');
    window.FormatX.register('double', (value) => value * 2);
    const root = await mount('<b fx-format="double">2</b>');
    await window.genx.rescan();
    expect(root.textContent).to.equal('4');
  });

  it('goes on when a registered format throws on some values', async () => {
    await window.genx.load('fx');
    window.FormatX.register('stars', (value) => '★'.repeat(value));
    const text = await textOf(
      '<b fx-format="stars">-1</b>'.repeat(5) + '<b fx-format="number">1000</b>',
    );
    expect(text).to.equal('-1-1-1-1-11,000');
    expect(errors.map(({ code }) => code)).to.eql(Array(5).fill('PARSE_ERROR'));
  });
});

describe('a formatted field', () => {
  it('is replaced by what is typed after a script selects it', async () => {
    const field = await first('<input fx-format="currency" value="1299.5">');
    field.select();
    field.focus();
    await type('25');
    expect(field.value).to.equal('25');
  });

  const FORM = `<form><input name="n" value="first"><input name="n" fx-format="currency" fx-type="cents" value="129999">
    <input name="last" value="x"></form>`;
  const sent = (form) => new URLSearchParams(new FormData(form)).toString();

  it('is raw while edited and formatted after, and submits raw values in order', async () => {
    const form = await first(FORM);
    const field = form.elements[1];
    expect([field.value, sent(form)]).to.eql(['$1,299.99', 'n=first&n=129999&last=x']);
    await click(form.elements[0]);
    await press('Tab');
    expect(field.value).to.equal('129999');
    await type('500');
    expect([field.value, sent(form)]).to.eql(['500', 'n=first&n=500&last=x']);
    await press('Tab');
    expect([field.value, sent(form)]).to.eql(['$5.00', 'n=first&n=500&last=x']);
    form.reset();
    await until(() => expect(field.value).to.equal('$1,299.99'));
  });

  it('goes back to fx-value when its form is reset', async () => {
    const form = await first('<form><input name="n" fx-format="currency" fx-value="5"></form>');
    form.reset();
    await settle();
    expect([form.n.value, sent(form)]).to.eql(['$5.00', 'n=5']);
  });

  it('submits a value that a script put in', async () => {
    const form = await first(FORM);
    form.elements[1].value = '42';
    expect(sent(form)).to.equal('n=first&n=42&last=x');
  });

  it('submits the whole of a masked number', async () => {
    const form = await first('<form><input name="ssn" fx-format="ssn"><button>Go</button></form>');
    await click(form.ssn);
    await type('123456789');
    await press('Tab');
    expect([form.ssn.value, sent(form)]).to.eql(['***-**-6789', 'ssn=123456789']);
    expect(form.outerHTML).not.to.contain('12345');
  });

  it('does not submit the mask from a clone, such as Turbo restores', async () => {
    const form = await first('<form><input name="ssn" fx-format="ssn" value="123456789"></form>');
    const clone = form.cloneNode(true);
    form.replaceWith(clone);
    await settle();
    expect([clone.ssn.value, sent(clone)]).to.eql(['***-**-6789', 'ssn=123456789']);
  });

  it('leaves a number input alone', async () => {
    expect((await first('<input type="number" fx-format="currency" value="5">')).value).to.equal(
      '5',
    );
  });
});
