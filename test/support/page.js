// What browser tests share: the library from source, a clean page per test, and real input.
import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { settled } from '../../src/core/loading.ts';
import { genx } from '../../src/index.ts';

export { expect, genx };

/** The errors reported since the test began. */
export const errors = [];
document.addEventListener('genx:error', (event) => errors.push(event.detail));

const roots = [];

export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Waits until the library has seen the latest changes and loaded what they need. */
export async function settle() {
  for (let round = 0; round < 2; round++) {
    await sleep();
    await settled();
  }
  await sleep();
}

/** Adds markup to the page without waiting. It is removed after the test. */
export function insert(html) {
  const root = document.createElement('div');
  root.innerHTML = html;
  roots.push(root);
  return document.body.appendChild(root);
}

/** Adds markup to the page, and resolves with its container once it is upgraded. */
export async function mount(html) {
  const root = insert(html);
  await settle();
  return root;
}

/** Retries `check` until it neither throws nor returns false. */
export async function until(check, timeout = 5000) {
  for (const deadline = performance.now() + timeout; ; await sleep(10)) {
    try {
      expect(await check(), `waiting for ${check}`).not.to.equal(false);
      return;
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
  }
}

export function centerOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

let mouseUsed = false;

/** `type` is `move`, `down`, `up` or `click`. */
export function mouse(type, position) {
  mouseUsed = true;
  return sendMouse({ type, position });
}

export async function click(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  await mouse('click', centerOf(element));
  await settle();
}

export async function hover(element) {
  await mouse('move', centerOf(element));
  await settle();
}

/** Runs `action` with modifier keys held down. */
export async function holding(modifiers, action) {
  for (const down of modifiers) await sendKeys({ down });
  try {
    await action();
  } finally {
    for (const up of modifiers) await sendKeys({ up });
  }
}

/** Presses each key in turn: `press('Shift+Tab', 'Enter')`. */
export async function press(...keys) {
  for (const combination of keys) {
    const modifiers = combination.split('+');
    // Firefox's driver knows the space bar only by its character.
    const key = modifiers.pop().replace(/^Space$/, ' ');
    await holding(modifiers, () => sendKeys({ press: key }));
    await settle();
  }
}

export async function type(text) {
  await sendKeys({ type: text });
  await settle();
}

/** Collects the events of a type, for as long as the target lives. */
export function record(target, eventType) {
  const events = [];
  target.addEventListener(eventType, (event) => events.push(event));
  return events;
}

export const isVisible = (element) =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility !== 'hidden';

beforeEach(function () {
  if (window.undrivable.some((title) => RegExp(title).test(this.currentTest.fullTitle())))
    this.skip();
});

afterEach(async () => {
  for (const root of roots.splice(0)) root.remove();
  if (mouseUsed) await resetMouse();
  mouseUsed = false;
  await settle();
  delete window.genxConfig;
  errors.length = 0;
  scrollTo(0, 0);
});
