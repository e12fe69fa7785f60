import { parseFragment } from '../../src/patterns/fragment.ts';
import { expect, insert } from '../support/page.js';
import { seeded } from '../support/random.js';

describe('a parsed fragment', () => {
  it('is the body of a whole page, also after comments', () => {
    const page = '<!-- BEGIN layout -->\n<!doctype html><title>Head</title><p>Body</p>';
    expect(parseFragment(page).textContent).to.equal('Body');
  });

  it('leaves out what is meant for a browser without scripts', () => {
    const html =
      '<p>Yes</p><noscript><style>p{display:none}</style><input name="plain"></noscript>';
    for (const source of [html, `<!doctype html><body>${html}`]) {
      const elements = [...parseFragment(source).querySelectorAll('*')];
      expect(elements.map(({ localName }) => localName)).to.eql(['p']);
    }
  });

  it('is refused past ten million characters', () => {
    expect(parseFragment('x'.repeat(1e7)).textContent.length).to.equal(1e7);
    expect(() => parseFragment('x'.repeat(1e7 + 1))).to.throw(/over 10000000 characters/);
  });

  it('comes of any text, and runs none of its scripts', () => {
    const random = seeded(3);
    const pieces = [
      ...['<!doctype html>', '<body>', '<frameset>', '<tr>', '<td>', '<svg>', '<template>'],
      ...['<!--', '-->', '<', '>', '"', ' ', '\0', '\ud83c', '<a id=__proto__ name=constructor>'],
      '<script>window.hasRun = true</script>',
    ];
    const builtIn = Object.getOwnPropertyNames(Object.prototype);
    const root = insert('');
    for (let round = 0; round < 500; round++) {
      root.replaceChildren(parseFragment(random.text(pieces, 8)).cloneNode(true));
    }
    expect(window.hasRun).to.equal(undefined);
    expect(Object.getOwnPropertyNames(Object.prototype)).to.eql(builtIn);
  });
});
