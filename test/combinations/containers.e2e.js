import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { documentOf, useSite } from '../support/site.js';
import { between, containers, formWith, NO_CONTAINER } from './containers.js';
import { FORMS, pairs, subjects } from './subjects.js';
import { User, withProbe } from './user.js';

const site = useSite({
  '/stage': documentOf('<main></main>'),
  '/twin': documentOf('<main></main>', ''),
});

/** `ONLY=combobox` runs the subjects with that in their name. */
const chosen = (list) => list.filter(({ name }) => name.includes(process.env.ONLY ?? ''));

/** A page that shows one form after another. */
async function openStage(path) {
  const page = await site.visit(path, { prepare: withProbe });
  const user = await User.of(page);
  async function show(html, container = NO_CONTAINER, form) {
    await user.run(
      async (markup) => {
        document.querySelector('main').innerHTML = markup;
        await window.probe.settle();
        await window.probe.settle();
      },
      formWith(between(html), container, form),
    );
    await user.open(container);
    return user;
  }
  return { page, show, tour: async (...what) => (await show(...what)).tour() };
}

const tours = new Map();

function remember(key, tour) {
  if (!tours.has(key)) tours.set(key, tour());
  return tours.get(key);
}

/** Its tour outside any container; false for what has neither a field nor a stop. */
const tourAlone = (stage, html, twin) =>
  remember(html, async () => {
    const user = await stage.show(html);
    await user.click('#before');
    return (!!twin || (await user.press('Tab')).name !== 'after') && stage.tour(html);
  });

function differenceOf(steps, expected, whose) {
  const at = [...steps, undefined].findIndex((step, index) => step !== expected[index]);
  return at >= 0 && `after ${steps[at - 1]}\n  came ${steps[at]}\n  ${whose}: ${expected[at]}`;
}

/** Compares each subject's tour with its twin's, and with its own outside the container. */
async function checkAll(list, container, form) {
  const waiting = chosen(list);
  const failures = [];
  const needsTwins = waiting.some(({ twin }) => !tours.has('twin ' + twin));

  async function work() {
    const [stage, plain] = await Promise.all([
      openStage('/stage'),
      needsTwins && openStage('/twin'),
    ]);
    for (let subject; (subject = waiting.shift());) {
      const { name, twin, [form]: html } = subject;
      const native = await remember('twin ' + twin, () => plain.tour(twin));
      const alone = !subject.isPair && (await tourAlone(stage, html, twin));
      if (!alone && !subject.isPair) continue;
      const within = await stage.tour(html, container, form);
      const fault =
        differenceOf(within.fields, native.fields, 'the twin') ||
        (alone && differenceOf(within.all, alone.all, 'alone')) ||
        stage.page.problems.splice(0).join();
      if (fault) failures.push(`${name}: ${fault}`);
    }
  }
  // Each page mostly waits for its own input.
  await Promise.all([work(), work()]);
  assert.ok(!failures.length, failures.join('\n'));
}

FORMS.forEach((form, half) => {
  describe(`every field and control as an ${form} agrees with plain controls`, () => {
    Object.entries(containers).forEach(([name, container], place) => {
      // Fields go everywhere in both forms. For the rest the forms take turns, which halves the time.
      const list = subjects.filter(({ twin }, at) => twin || (at + place) % 2 === half);
      test(`in: ${name}`, () => checkAll(list, container, form));
    });
  });
});

test('every two behaviors on one element agree with plain controls, in a modal of a bx-form', () =>
  checkAll(pairs, { ...containers.modal, isForm: true }, 'attribute'));
