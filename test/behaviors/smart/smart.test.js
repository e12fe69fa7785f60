import { errors, expect, mount, settle } from '../../support/page.js';

describe('smart', () => {
  afterEach(() => window.SmartX.configure({ threshold: undefined, logTarget: null }));

  it('is a format of <gx-format> too', async () => {
    const root = await mount('<gx-format format="smart">$1234.5</gx-format>');
    expect(root.textContent).to.equal('$1,234.50');
    root.firstChild.format = 'number';
    await settle();
    expect(root.textContent).to.equal('1,234.5');
    expect({ ...root.firstChild.dataset }).to.eql({});
  });

  it('says what it found, and whether it formatted', async () => {
    const root = await mount('<b fx-format="smart">$1234.5</b><i fx-format="smart">90210</i>');
    const [sure, unsure] = root.children;
    expect(root.textContent).to.equal('$1,234.5090210');
    expect({ ...sure.dataset }).to.eql({
      smartDetected: 'currency',
      smartConfidence: '95',
      smartApplied: 'true',
    });
    expect({ ...unsure.dataset }).to.eql({
      smartDetected: 'number',
      smartConfidence: '50',
      smartFallback: 'true',
    });
  });

  it("applies a new page-wide threshold to what is there, below an element's own", async () => {
    const root = await mount(
      '<b fx-format="smart">1234.5</b>|<gx-smart threshold="10">1234.5</gx-smart>',
    );
    const logged = [];
    window.SmartX.configure({ threshold: 90, logTarget: ({ type }) => logged.push(type) });
    await settle();
    expect(root.textContent).to.equal('1234.5|1,234.5');
    expect(logged).to.eql(['number']);
  });

  it('hands over to a named format without converting twice', async () => {
    const root = await mount('<b fx-format="smart" fx-smart-types="date">2024-03-15</b>');
    root.firstChild.setAttribute('fx-format', 'uppercase');
    await settle();
    expect(root.textContent).to.equal('2024-03-15');
    expect({ ...root.firstChild.dataset }).to.eql({});
  });

  it("takes a wrong currency in the page's settings for bad input", async () => {
    window.genxConfig = { modules: { fx: { currency: 'euro' } } };
    const root = await mount('<b fx-format="smart">$5</b>');
    expect([root.textContent, ...errors.map(({ code }) => code)]).to.eql([
      '$5',
      'VALIDATION_ERROR',
    ]);
  });
});
