import { errors, expect, genx, mount } from '../support/page.js';
import { seeded } from '../support/random.js';

const configOf = async (attributes) =>
  genx.getConfig((await mount(`<b ${attributes}>1</b>`)).firstChild);

describe('notations', () => {
  const EUROS = { format: 'currency', currency: 'EUR', decimals: 1 };

  for (const attributes of [
    'fx-format="currency" fx-currency="EUR" fx-decimals="1"',
    'fx-format="currency:EUR:1"',
    `fx-opts='{"format":"currency","currency":"EUR","decimals":1}'`,
    'class="price fmt-currency-EUR-1"',
  ]) {
    it(`reads ${attributes}`, async () => expect(await configOf(attributes)).to.eql(EUROS));
  }

  it('ranks JSON over colon over verbose over class', async () => {
    const all = `class="fmt-number-GBP-3-code" fx-decimals="2" fx-currency="CHF" fx-format="accounting:EUR" fx-opts='{"format":"currency"}'`;
    expect(await configOf(all)).to.eql({
      format: 'currency',
      currency: 'EUR',
      decimals: 2,
      symbol: 'code',
    });
  });

  it('skips empty places, and splits only the entry attribute', async () => {
    expect(await configOf('fx-format="number::1" fx-pattern="HH:mm"')).to.eql({
      format: 'number',
      decimals: 1,
      pattern: 'HH:mm',
    });
    expect(await configOf('class="fmt-number-1"')).to.eql({ format: 'number', decimals: 1 });
  });

  it('accepts any spelling of a name, any case of a choice, and false', async () => {
    const expected = { format: 'number', dateFormat: 'long', binary: false };
    expect(await configOf('fx-format="number" fx-dateFormat="LONG" fx-binary="false"')).to.eql(
      expected,
    );
    expect(
      await configOf(`fx-format="number" fx-opts='{"date-format":"Long","binary":false}'`),
    ).to.eql(expected);
  });

  it("leaves other libraries' classes alone", async () => {
    const html = `<ul class="nav nav-tabs"><li class="nav-item nav-link load-more drag-handle drag-over fmt-nothing"></li></ul>
      <table class="table-striped table-auto"></table><div class="ui-widget ui-tabs"><b class="ui-button"></b></div>`;
    expect((await mount(html)).innerHTML).to.equal(html);
  });

  it('ignores classes when told to', async () => {
    window.genxConfig = { classNotation: false };
    expect(await configOf('class="fmt-currency"')).to.equal(null);
  });

  for (const json of ['{format: currency}', '[1]', 'null']) {
    it(`reports fx-opts="${json}" and changes nothing`, async () => {
      const root = await mount(`<b fx-format="currency" fx-opts="${json}">1</b>`);
      expect(root.textContent).to.equal('1');
      const [error] = errors;
      expect(error).to.be.instanceOf(genx.ParseError).and.instanceOf(genx.GenXError);
      expect(error.context).to.include({ element: root.firstChild, attribute: 'fx-opts' });
      expect(error.timestamp).to.be.closeTo(Date.now(), 60_000);
    });
  }

  it('refuses JSON past a million characters', async () => {
    const padded = (length) => `<b fx-opts='${'{"format":"currency"}'.padEnd(length)}'>1</b>`;
    const root = await mount(padded(1e6) + padded(1e6 + 1));
    expect(root.textContent).to.equal('$1.001');
    expect(errors.map(({ message }) => message)).to.eql(['<b fx-opts>: too long']);
  });

  it('treats noise as bad input, never as a failure, and changes no prototype', async () => {
    const random = seeded(5);
    const keys = [
      'format',
      'currency',
      'decimals',
      'type',
      'binary',
      'locale',
      'timeZone',
      '__proto__',
      'constructor',
    ];
    const values = [
      '"currency"',
      '"date"',
      '1e999',
      '-1',
      'null',
      '[]',
      '{"polluted":1}',
      '{"toString":1}',
      'true',
      '""',
    ];
    const root = await mount('');
    for (let round = 0; round < 600; round++) {
      const element = root.appendChild(document.createElement('b'));
      element.textContent = '1';
      element.setAttribute(
        'fx-format',
        random.text(['currency', 'date', ':', 'EUR', '2', ' ', '__proto__'], 5),
      );
      element.className = 'fmt-' + random.text(['number', '-', '2', 'constructor'], 4);
      const pairs = Array.from(
        { length: random.integer(0, 3) },
        () => `"${random.pick(keys)}":${random.pick(values)}`,
      );
      element.setAttribute('fx-opts', `{${pairs}}`.slice(0, random.pick([200, 200, 9])));
    }
    await genx.rescan();
    expect(errors.length).to.be.above(100);
    expect(errors.filter((error) => error instanceof genx.EnhancementError).map(String)).to.eql([]);
    expect({}.polluted).to.equal(undefined);
  });
});
