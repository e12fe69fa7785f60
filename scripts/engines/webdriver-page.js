import { setTimeout as sleep } from 'node:timers/promises';

/** WebDriver's codes for the keys that are not characters. */
// prettier-ignore
const KEYS = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE007', Shift: '\uE008', Control: '\uE009', Alt: '\uE00A',
  Escape: '\uE00C', Space: ' ', PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011',
  ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015', Delete: '\uE017',
  Meta: '\uE03D',
};

const BUTTONS = ['left', 'middle', 'right'];

/** The part of Puppeteer's page that the runner's commands use, which is more than it has for WebDriver. */
export function pageOf(getDriver) {
  // One action a request: the driver drops a key that comes twice in one sequence.
  const perform = (type, action) =>
    getDriver().performActions([{ type, id: type, actions: [action] }]);
  const key = (type) => (name) => perform('key', { type, value: KEYS[name] ?? name });
  const held = new Set();

  const keyboard = {
    down: key('keyDown'),
    up: key('keyUp'),
    async press(name) {
      await keyboard.down(name);
      await keyboard.up(name);
    },
    async type(text) {
      for (const character of text) await keyboard.press(character);
    },
  };

  const mouse = {
    move: (x, y) => perform('pointer', { type: 'pointerMove', duration: 0, x, y }),
    down({ button = 'left' }) {
      held.add(button);
      return perform('pointer', { type: 'pointerDown', button: BUTTONS.indexOf(button) });
    },
    up({ button = 'left' }) {
      held.delete(button);
      return perform('pointer', { type: 'pointerUp', button: BUTTONS.indexOf(button) });
    },
    async click(x, y, options) {
      await mouse.move(x, y);
      await mouse.down(options);
      await mouse.up(options);
    },
    async reset() {
      for (const button of held) await mouse.up({ button });
      await mouse.move(0, 0);
    },
  };

  async function setViewport({ width, height }) {
    const driver = getDriver();
    const size = () => driver.executeScript('return [innerWidth, innerHeight]', []);
    const [[innerWidth, innerHeight], outer] = [await size(), await driver.getWindowRect()];
    await driver.setWindowRect(
      null,
      null,
      width + outer.width - innerWidth,
      height + outer.height - innerHeight,
    );
    for (let tries = 0; tries < 20 && `${await size()}` !== `${width},${height}`; tries++)
      await sleep(25);
  }

  return { keyboard, mouse, setViewport };
}
