/** Run in each page: defines `window.probe`, which only looks. */
function installProbe() {
  const FIELD = 'input:not([type=hidden]),select,textarea';
  const OVERLAY =
    'dialog[open],[gx-popup=open]:not([role=tooltip]),[data-mobile-trigger][aria-expanded=true]';
  const channel = new MessageChannel();
  const nextTask = () =>
    new Promise((done) => {
      channel.port1.onmessage = done;
      channel.port2.postMessage(0);
    });
  const entriesOf = (form) => new URLSearchParams(new FormData(form)).toString();

  /** A combobox stands for the select beside it. */
  function controlOf(element) {
    if (element.role !== 'combobox') return element;
    let around = element;
    while (!around.querySelector('select')) around = around.parentElement;
    return around.querySelector('select');
  }

  function describe(element) {
    const control = controlOf(element);
    if (!control.matches(FIELD) || !control.name) {
      return {
        kind: element.matches('a[href]')
          ? 'link'
          : element.matches(FIELD + ',button,[role]:not([role=listitem])')
            ? 'control'
            : 'stop',
      };
    }
    const { name, type, options } = control;
    if (options) return { name, kind: 'choice', label: options[options.length - 1].text };
    if (/checkbox|radio/.test(type)) return { name, kind: 'toggle' };
    return { name, kind: 'text' };
  }

  const submits = [];
  addEventListener('submit', (event) => {
    if (!event.defaultPrevented) submits.push(entriesOf(event.target));
    event.preventDefault();
  });

  const isReachable = (element) =>
    element.checkVisibility({ opacityProperty: true }) && element.offsetWidth > 1;

  window.probe = {
    /** Waits for what the last input has set off. */
    async settle() {
      await nextTask();
      while (document.querySelector('[gx-popup][aria-busy=true]')) await nextTask();
      await new Promise((done) => setTimeout(done));
      const { pending } = window[Symbol.for('genx')] ?? {};
      while (pending?.size) await Promise.all(pending).then(nextTask);
      for (const animation of document.getAnimations()) {
        if (animation.effect.getTiming().iterations < Infinity) animation.finish();
      }
    },
    async look() {
      await this.settle();
      const active = document.activeElement;
      const isInside = !!active.closest('#subject,#before,#after');
      const focus = isInside ? describe(active) : { kind: 'outside' };
      const text = focus.kind === 'text' ? active.value : undefined;
      return { ...focus, text, data: entriesOf(document.getElementById('form')) };
    },
    /** The fields that a pointer can reach, in order. */
    fields: () =>
      [...document.querySelectorAll(`#before,#subject :is(${FIELD}),#after`)].filter(
        (field) => isReachable(field) && describe(field).name,
      ),
    describe,
    isShown: (selector) => !!document.querySelector(selector)?.checkVisibility(),
    /** Whether something within the subject lies open above the page. */
    hasOverlay: () => !!document.querySelector(`#subject :is(${OVERLAY})`),
    async pointAt(element) {
      element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
      await this.settle();
      const { x, y, width, height } = element.getBoundingClientRect();
      // A tooltip may cover some of it.
      const points = [0.5, 0.9, 0.1].flatMap((across) =>
        [0.5, 0.1, 0.9].map((down) => [x + width * across, y + height * down]),
      );
      return (
        points.find((point) => element.contains(document.elementFromPoint(...point))) ?? points[0]
      );
    },
    takeSubmits: () => submits.splice(0),
  };
}

export const withProbe = (page) => page.addInitScript(installProbe);

/** One line for what the probe saw: where the focus is, the text there, and what the form would send. */
export const summaryOf = ({ name, kind, text, data }, withData = true) =>
  [`on ${name ?? kind}`, text !== undefined && `"${text}"`, withData && data]
    .filter(Boolean)
    .join(' ');

const MAX_STOPS = 25;

/** Drives a page with real keys and a real pointer, and does the same to a twin as to genX. */
export class User {
  /** `devtools` is a session on the page, which answers in a fraction of the driver's own time. */
  constructor(page, devtools) {
    this.page = page;
    this.devtools = devtools;
  }

  static async of(page) {
    return new User(page, await page.context().newCDPSession(page));
  }

  /** Runs a function in the page, with arguments that JSON can carry. */
  async run(work, ...values) {
    const { result, exceptionDetails } = await this.devtools.send('Runtime.evaluate', {
      expression: `(${work})(...${JSON.stringify(values)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw Error(exceptionDetails.exception.description);
    return result.value;
  }

  look() {
    return this.run(() => window.probe.look());
  }

  async press(key) {
    await this.page.keyboard.press(key);
    return this.look();
  }

  async type(text) {
    await this.page.keyboard.type(text);
    return this.look();
  }

  /** `find` runs in the page and gives the element. */
  async clickOn(find, argument) {
    const [x, y] = await this.run(`(it) => window.probe.pointAt((${find})(it))`, argument);
    const send = (type) =>
      this.devtools.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
    await Promise.all([send('mousePressed'), send('mouseReleased')]);
    return this.look();
  }

  click(selector) {
    return this.clickOn((css) => document.querySelector(css), selector);
  }

  /** Gets to the fields, if they are out of sight. */
  async open({ opener }) {
    const isShown = await this.run(() => window.probe.isShown('#before'));
    if (!isShown && opener) await this.click(opener);
  }

  fields() {
    return this.run(() => window.probe.fields().map(window.probe.describe));
  }

  /** Changes the focused field by keyboard. */
  async enter({ kind, label }, text = '12') {
    if (kind === 'toggle') return this.press('Space');
    if (await this.run(() => document.activeElement.role === 'combobox'))
      await this.press('Control+a');
    return this.type(kind === 'choice' ? label : text);
  }

  /** Changes the field at this place by pointer, and then by keyboard if it takes text. */
  async enterByPointer(place, text = '7') {
    const { kind, label } = (await this.fields())[place];
    const find = (at) => window.probe.fields()[at];
    if (await this.run((at) => window.probe.fields()[at].localName === 'select', place)) {
      // The list of a native select is no part of the page, so no pointer reaches it.
      await this.run((at) => window.probe.fields()[at].focus(), place);
      return this.press('End');
    }
    const seen = await this.clickOn(find, place);
    if (kind === 'toggle') return seen;
    if (kind === 'choice') {
      const option = (text) =>
        [...document.querySelectorAll('[role=option]')].find(
          (one) => one.checkVisibility() && one.textContent === text,
        );
      return this.clickOn(option, label);
    }
    await this.page.keyboard.press('Control+End');
    return this.type(text);
  }

  /** Presses a control, and closes what that opens. */
  async operate() {
    const seen = [await this.press('Enter')];
    if (await this.run(() => window.probe.hasOverlay())) seen.push(await this.press('Escape'));
    return seen;
  }

  /** Presses the key until the named field has the focus, calling back at each stop on the way. */
  async travel(key, name, onStop) {
    for (let stops = 0; stops < MAX_STOPS; stops++) {
      const seen = await this.press(key);
      await onStop(seen);
      if (seen.name === name || seen.kind === 'outside') return;
    }
  }

  /**
   * Fills in the fields and sends the form. `fields` in the result is what a twin of plain controls
   * must give too, and `all` has the other stops and their controls as well.
   */
  async tour() {
    const all = [];
    const fields = [];
    let isTwinned = true;
    const note = (step, seen, isSettled = true) => {
      const line = `${step}: ${summaryOf(seen, isSettled)}`;
      all.push(line);
      if (seen.name && isTwinned) fields.push(line);
    };
    const noteSubmits = async () => {
      const sent = await this.run(() => window.probe.takeSubmits());
      note('sent', { name: 'the form', data: sent.join(' and ') });
    };

    await this.click('#before');
    note('type', await this.type('a'));
    await this.travel('Tab', 'after', async (seen) => {
      note('Tab', seen);
      // A combobox takes what was typed once it is left, and a select at once.
      if (seen.name) note('enter', await this.enter(seen), seen.kind !== 'choice');
    });
    await this.travel('Shift+Tab', 'before', (seen) => note('Shift+Tab', seen));
    for (const place of (await this.fields()).keys())
      note('click', await this.enterByPointer(place));
    await this.press('Enter');
    await noteSubmits();

    // A twin has nothing to operate, and nor has a subject without controls.
    if (!all.some((line) => line.includes(' on control '))) return { fields, all };
    isTwinned = false;
    await this.click('#before');
    await this.travel('Tab', 'after', async ({ kind }) => {
      if (kind === 'control') for (const seen of await this.operate()) note('Enter', seen);
    });
    await this.click('#after');
    note('type', await this.type('z'));
    await noteSubmits();
    return { fields, all };
  }
}
