import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { htmxScript } from '../behaviors/htmx/support.js';
import { seeded } from '../support/random.js';
import { BOOTLOADER, documentOf, useSite } from '../support/site.js';
import { between, containers, formWith, NO_CONTAINER } from './containers.js';
import { FORMS, pairs, subjects } from './subjects.js';
import { summaryOf, User, withProbe } from './user.js';

/** `SEED=7 STEPS=200` takes other and longer walks. */
const SEED = +(process.env.SEED ?? 1);
const STEPS = +(process.env.STEPS ?? 30);
const FIELD_COUNT = 5;

const site = useSite({ '/away': '<p>Away</p>' });
const LIBRARIES =
  htmxScript(4) + '<script src="/node_modules/idiomorph/dist/idiomorph.js"></script>';

const fieldSubjects = subjects.filter(({ twin }) => twin);

/** Several subjects on one page each need names and ids of their own. */
const numbered = (html, at) => html.replace(/\b(name|id|for)="(\w+)"/g, `$1="$2${at}"`);

/** Serves a page, and what a swap of its fields and a morph of its form fetch. */
async function visit(path, head, fields, container, form) {
  const whole = formWith(between(fields), container, form);
  site.routes[path] = documentOf(`<main>${whole}</main>`, LIBRARIES + head);
  site.routes[`${path}/fields`] = fields;
  site.routes[`${path}/form`] = whole;
  const user = await User.of(await site.visit(path, { prepare: withProbe }));
  return { user, container };
}

async function begin({ user, container }) {
  await user.look();
  await user.open(container);
  return user.click('#before');
}

/** Stops that a twin lacks, such as a card that can be dragged, are passed. */
async function tabToField(user, key) {
  let seen;
  do seen = await user.press(key);
  while (!seen.name && seen.kind !== 'outside');
  return seen;
}

const onward = ({ name }) => (name === 'after' ? 'Shift+Tab' : 'Tab');

const request = (user, part, target, swap) =>
  user.run(
    (...[path, options]) => window.htmx.ajax('GET', location.pathname + path, options),
    `/${part}`,
    { target, swap },
  );

/** Each gets one side, what both showed last, and a number to choose by. */
const ACTIONS = {
  async type({ user }, last, choice) {
    const seen = await user.enter(last, `${choice + 1}`);
    return last.kind === 'choice' ? tabToField(user, 'Tab') : seen;
  },
  Tab: ({ user }, last) => tabToField(user, onward(last)),
  'Shift+Tab': ({ user }, { name }) => tabToField(user, name === 'before' ? 'Tab' : 'Shift+Tab'),
  click: ({ user }, _, choice) => user.enterByPointer(choice % (FIELD_COUNT + 2)),
  async swap({ user }) {
    await user.click('#after');
    await request(user, 'fields', '#subject', 'innerHTML');
    return user.look();
  },
  async 'morph by htmx'({ user }) {
    await request(user, 'form', 'main', 'innerMorph');
    return user.look();
  },
  async 'morph by Idiomorph'({ user }) {
    await user.run(async () => {
      const html = await (await fetch(location.pathname + '/form')).text();
      // Left to itself it puts the server's values into plain fields too.
      const beforeAttributeUpdated = (name) => !/^(value|checked|selected)$/.test(name);
      const options = { morphStyle: 'innerHTML', callbacks: { beforeAttributeUpdated } };
      window.Idiomorph.morph(document.querySelector('main'), html, options);
    });
    return user.look();
  },
  async reset({ user }) {
    await user.run(() => document.getElementById('form').reset());
    return user.look();
  },
  async Back(side) {
    const { page } = side.user;
    await page.goto(`${site.url}/away`);
    await page.goBack();
    await page.evaluate(() => window.genx?.ready);
    return begin(side);
  },
};

const USUAL = ['type', 'type', 'Tab', 'click', 'click'];
const CHOICES = [...USUAL, ...USUAL, ...USUAL, ...Object.keys(ACTIONS)];

async function walk(seed, container, form) {
  const random = seeded(Math.imul(seed, 0x9e3779b1));
  const picked = Array.from({ length: FIELD_COUNT }, (_, at) =>
    random.pick(at % 2 ? pairs : fieldSubjects),
  );
  const markup = (key) => picked.map((one, at) => `<div>${numbered(one[key], at)}</div>`).join('');
  const sides = await Promise.all([
    visit('/walk', BOOTLOADER, markup(form), container, form),
    visit('/twin', '', markup('twin'), NO_CONTAINER),
  ]);
  const trail = [];
  let [, last] = await Promise.all(sides.map(begin));

  for (let step = 0; step < STEPS; step++) {
    // Every walk ends with the step that finds the most.
    const name = step === STEPS - 1 ? 'Back' : random.pick(CHOICES);
    const choice = random.integer(0, 20);
    const [ours, twin] = await Promise.all(sides.map((side) => ACTIONS[name](side, last, choice)));
    trail.push(`${name} → ${summaryOf(twin)}`);
    const story = [
      ...picked.map((one) => one.name),
      ...trail.slice(-4),
      `but came ${summaryOf(ours)}`,
    ];
    assert.ok(summaryOf(ours) === summaryOf(twin), story.join('\n'));
    last = twin;
  }
  assert.deepEqual(sides[0].user.page.problems, []);
}

FORMS.forEach((form, half) => {
  describe(`a random walk through fields as ${form}s agrees with plain controls`, () => {
    Object.entries(containers).forEach(([name, container], at) => {
      test(`in: ${name}`, () => walk(SEED * 100 + half * 50 + at, container, form));
    });
  });
});
