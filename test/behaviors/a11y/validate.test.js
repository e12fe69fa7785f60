import '../../support/axe.js';
import { expect, genx, mount } from '../../support/page.js';

/** By rule of ours, the rules of axe that cover the same faults. */
const AXE_RULES = {
  imageAlt: ['image-alt', 'input-image-alt'],
  graphicName: ['role-img-alt', 'svg-img-alt'],
  controlLabel: ['label', 'select-name', 'aria-input-field-name', 'aria-toggle-field-name'],
  buttonName: ['button-name', 'input-button-name', 'aria-command-name', 'summary-name'],
  linkName: ['link-name'],
  frameTitle: ['frame-title'],
  headingOrder: ['heading-order'],
  duplicateId: ['duplicate-id', 'duplicate-id-active', 'duplicate-id-aria'],
  brokenReference: ['aria-valid-attr-value'],
  positiveTabindex: ['tabindex'],
};

// Each page has faults, marked `bad`, among sound markup that looks much like them.
const PAGES = {
  imageAlt: `<img bad><img bad alt=" "><input bad type="image"><img alt=""><img alt="Cat"><img role="presentation">
    <img aria-label="Cat"><img title="Cat"><img hidden><p aria-hidden="true"><img></p>`,
  graphicName: `<svg bad role="img"></svg><b bad role="img">:)</b><svg role="img"><title>Up</title></svg><svg></svg>`,
  controlLabel: `<input bad><select bad><option>One</select><label><textarea bad>Text</textarea></label>
    <label for="e"> </label><input bad id="e"><div bad role="textbox">Text</div><div bad role="switch" aria-checked="true"></div>
    <label for="h" hidden>Gone</label><input bad id="h"><label>Name <input></label><label for="a">Age</label><input id="a">
    <b id="t" hidden>Town</b><input aria-labelledby="t"><input title="Zip"><input type="hidden"><input style="display:none">`,
  buttonName: `<button bad></button><button bad><b aria-hidden="true">×</b></button><button bad><img alt=""></button>
    <input bad type="button"><input bad type="submit" value=""><b bad role="button"></b><b bad role="menuitem"></b><input type="submit">
    <button><img alt="Go"></button><button aria-label="Go"></button>`,
  linkName: `<a bad href="/"> </a><a bad href="/"><b hidden>Home</b></a><a href="/"><i aria-label="Home"></i></a><a name="top"></a>
    <a bad href="/"><b style="visibility:hidden">Home</b></a><a bad href="/"><noscript><img alt="Home"></noscript></a>`,
  frameTitle: '<iframe bad></iframe><iframe title="Map"></iframe>',
  headingOrder: `<h1>A</h1><h3 bad>B</h3><h4>C</h4><h2>D</h2><h3 hidden>E</h3><p bad role="heading" aria-level="4">F</p>
    <h6 role="presentation">G</h6>`,
  brokenReference: `<button bad aria-controls="gone">A</button><div bad role="listbox" aria-label="B" aria-owns="gone"></div>
    <button bad aria-describedby="gone">C</button><button aria-expanded="false" aria-controls="later">D</button>
    <button aria-describedby="4.2">E</button><p id="4.2">F</p><label for="first name">G</label><input id="first name">`,
  positiveTabindex: '<b bad tabindex="2">A</b><b tabindex="0">B</b><b tabindex="-1">C</b>',
};

async function axeFinds(root, rule) {
  const { violations, incomplete } = await window.axe.run(root, {
    runOnly: AXE_RULES[rule],
    elementRef: true,
    iframes: false,
  });
  // Axe asks a person to look at some broken references and repeated ids, and does not fail them.
  const doubts = /Reference|Id/.test(rule) ? incomplete : [];
  return [...violations, ...doubts].flatMap(({ nodes }) => nodes);
}

describe('AccessX.validate', () => {
  before(() => genx.load('ax'));
  const found = (root, rule) =>
    window.AccessX.validate(root).filter((issue) => issue.rule === rule);
  const markup = (results) => results.map(({ element }) => element.outerHTML).sort();

  for (const [rule, html] of Object.entries(PAGES)) {
    it(`agrees with axe on ${rule}`, async () => {
      const root = await mount(html);
      const faults = [...root.querySelectorAll('[bad]')].map((element) => ({ element }));
      expect(markup(found(root, rule)), 'ours').to.eql(markup(faults));
      expect(markup(await axeFinds(root, rule)), 'axe').to.eql(markup(faults));
    });
  }

  // In WebKit, axe takes the title for hidden.
  it('takes the title of an icon for the name of its button', async () => {
    const root = await mount('<button><svg><title>Go</title></svg></button>');
    expect(markup(found(root, 'buttonName'))).to.eql([]);
  });

  it("does not take an icon's description for a name", async () => {
    const root = await mount('<button><svg><desc>Created with Sketch.</desc></svg></button>');
    expect(found(root, 'buttonName').length).to.equal(1);
  });

  it('finds no fault in a sound form that is not in the page', () => {
    const template = document.createElement('template');
    template.innerHTML = `<form id="order"><input type="hidden" name="next" value="">
      <label for="n">Name</label><input id="n"><label>Age <input></label><img style="display:none"></form>`;
    expect(markup(window.AccessX.validate(template.content))).to.eql([]);
  });

  it('agrees with axe on which ids are repeated', async () => {
    const root = await mount(
      '<b id="a">1</b><b id="a">2</b><b id="A">3</b><b id="">4</b><b id="">5</b>',
    );
    const ids = (results) => results.map(({ element }) => element.id);
    expect([ids(found(root, 'duplicateId')), ids(await axeFinds(root, 'duplicateId'))]).to.eql([
      ['a'],
      ['a'],
    ]);
  });

  it('checks the root itself and nothing outside it, and changes nothing', async () => {
    const root = await mount('<img><button></button>');
    const element = root.firstChild;
    expect(window.AccessX.validate(element)).to.eql([
      { element, issue: 'Image missing alt attribute', severity: 'error', rule: 'imageAlt' },
    ]);
    expect(root.innerHTML).to.equal('<img><button></button>');
  });

  it('warns of a placeholder for a label, also in markup that is not in the page', () => {
    const root = document.createElement('div');
    root.innerHTML = '<input placeholder="Name">';
    expect(found(root, 'placeholderLabel').map(({ severity }) => severity)).to.eql(['warning']);
  });
});
