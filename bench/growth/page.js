/** Run in the page: defines `window.growth`, the steps that a case is made of. */
export function growthTools() {
  const stage = document.getElementById('stage');
  const aside = document.getElementById('aside');
  const TEXT_FIELD = 'input:not([type]),input[type=text],input[type=search],textarea';
  const CONTROL = 'button,input[type=checkbox],input[type=radio],[role=tab],[role=button]';

  // A press must not take the page away.
  addEventListener('click', (event) => event.target.closest('a') && event.preventDefault());
  addEventListener('submit', (event) => event.preventDefault());

  const channel = new MessageChannel();
  /** Lets the library answer, and the browser work out the style and the layout. */
  async function settle() {
    for (let turn = 0; turn < 20; turn++) await 0;
    aside.getBoundingClientRect();
  }

  function sendKey(target, key, whileDown) {
    const init = { key, bubbles: true, cancelable: true };
    if (target.dispatchEvent(new KeyboardEvent('keydown', init))) whileDown?.();
    target.dispatchEvent(new KeyboardEvent('keyup', init));
  }

  function click(target) {
    for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup']) {
      target.dispatchEvent(new PointerEvent(type, { bubbles: true, cancelable: true }));
    }
    target.click();
  }

  const firstShown = (selector) =>
    [...stage.querySelectorAll(selector)].slice(0, 20).find((one) => one.checkVisibility());

  window.growth = {
    stage,
    settle,
    click,
    /** Also waits for the timers without delay, and for the next paint. */
    async rest() {
      await settle();
      await new Promise((done) => setTimeout(done));
      await new Promise(requestAnimationFrame);
      await new Promise((done) => {
        channel.port1.onmessage = done;
        channel.port2.postMessage(0);
      });
    },

    /** Each finds its target, which is not measured, and returns the action, or nothing. */
    actions: {
      key() {
        const field = firstShown(TEXT_FIELD) ?? aside.querySelector('input');
        field.focus();
        return (turn) =>
          sendKey(field, turn % 2 ? 'Backspace' : '1', () =>
            document.execCommand(turn % 2 ? 'delete' : 'insertText', false, '1'),
          );
      },
      click() {
        const button = aside.querySelector('button');
        button.focus();
        return () => click(button);
      },
      node() {
        const node = document.createElement('p');
        return (turn) => (turn % 2 ? node.remove() : aside.append(node));
      },
      use() {
        const control = firstShown(CONTROL);
        control?.focus();
        return (
          control &&
          ((turn) => (turn % 2 ? sendKey(document.activeElement, 'Escape') : click(control)))
        );
      },
    },
  };
}
