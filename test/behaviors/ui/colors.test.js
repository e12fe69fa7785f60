import { emulateMedia } from '@web/test-runner-commands';
import { violationsIn } from '../../support/axe.js';
import { errors, expect, mount } from '../../support/page.js';
import { seeded } from '../../support/random.js';

const THEME = 'primary secondary success danger warning info neutral dark light'.split(' ');
const badges = (colors) => colors.map((bg) => `<gx-badge bg="${bg}">Text</gx-badge>`).join(' ');
const surfaceIn = (root) => getComputedStyle(root.querySelector('gx-card')).backgroundColor;
const WHITE = 'rgb(255, 255, 255)';

describe('colours', () => {
  it('get readable text on greys, random colours and other colour spaces', async () => {
    const random = seeded(5);
    const colors = [
      'tomato',
      '#777',
      'hsl(200 50% 45%)',
      'oklch(0.57 0.1 20)',
      'rgba(0,0,0,.2)',
      'transparent',
    ];
    for (let grey = 110; grey < 125; grey++) colors.push(`rgb(${grey},${grey},${grey})`);
    while (colors.length < 60) colors.push(`rgb(${[0, 0, 0].map(() => random.integer(0, 255))})`);
    expect(await violationsIn(await mount(badges(colors)))).to.eql([]);
    expect(errors).to.eql([]);
  });

  for (const theme of ['light', 'dark']) {
    it(`of the theme are readable in ${theme}`, async () => {
      const variants = [...THEME, 'outline', 'ghost'].flatMap((variant) =>
        ['button', 'badge', 'tag', 'alert', 'avatar', 'card'].map(
          (name) => `<gx-${name} variant="${variant}">Text</gx-${name}>`,
        ),
      );
      const root = await mount(
        `<gx-card data-gx-theme="${theme}">${badges(THEME)}${variants.join(' ')}</gx-card>`,
      );
      expect(await violationsIn(root)).to.eql([]);
    });
  }

  it('take the variant error as danger', async () => {
    const root = await mount(`<p ux-enhance="alert" ux-variant="error">A</p>
      <p ux-enhance="alert:error">B</p><gx-toast variant="Error">C</gx-toast>`);
    const variants = [...root.children].map((child) => child.getAttribute('gx-variant'));
    expect([variants, errors.length]).to.eql([['danger', 'danger', 'danger'], 0]);
  });

  it('can only be colours', async () => {
    const refused = [
      'red;position:fixed',
      'url(/x)',
      'var(--x)',
      'inherit',
      'red !important',
      'linear-gradient(red,red)',
      'v\\61r(--x)',
      'bluish',
    ];
    const root = await mount(badges(refused));
    expect(errors).to.have.length(refused.length);
    expect(root.querySelector('[style]')).to.equal(null);
  });
});

describe('the theme', () => {
  it('stays light on a light page when the system is dark', async () => {
    await emulateMedia({ colorScheme: 'dark' });
    try {
      expect(surfaceIn(await mount('<gx-card></gx-card>'))).to.equal(WHITE);
      const following = await mount(
        '<div style="color-scheme: light dark"><gx-card></gx-card></div>',
      );
      expect(surfaceIn(following)).not.to.equal(WHITE);
    } finally {
      await emulateMedia({ colorScheme: 'light' });
    }
  });

  for (const attribute of ['data-gx-theme', 'data-theme', 'data-bs-theme']) {
    it(`follows the nearest ${attribute}`, async () => {
      const within = (inner) =>
        mount(`<div ${attribute}="dark"><div ${inner}><gx-card></gx-card></div></div>`);
      expect(surfaceIn(await within(''))).not.to.equal(WHITE);
      expect(surfaceIn(await within(`${attribute}="light"`))).to.equal(WHITE);
    });
  }
});
