import { expect, genx, insert, mount, settle } from '../support/page.js';

describe('an element', () => {
  it('takes properties that were set before it was defined', async () => {
    expect(customElements.get('gx-format')).to.equal(undefined);
    const element = Object.assign(document.createElement('gx-format'), {
      format: 'currency',
      value: 5,
    });
    insert('').append(element);
    await settle();
    expect(element.textContent).to.equal('$5.00');
  });

  it('has a typed property for each option, and no shadow root', async () => {
    const element = (
      await mount('<gx-format format="filesize" decimals="1" binary="false">2048</gx-format>')
    ).firstChild;
    expect(element).to.include({
      decimals: 1,
      binary: false,
      length: 50,
      shadowRoot: null,
      textContent: '2.0 KB',
    });
    element.binary = true;
    await element.updateComplete;
    expect(element.textContent).to.equal('2.0 KiB');
    element.removeAttribute('decimals');
    await element.updateComplete;
    expect(element.textContent).to.equal('2.00 KiB');
    expect(genx.getConfig(element)).to.eql({ format: 'filesize', binary: true });
  });

  it('takes a snapshot back to what the server sent before it connects', async () => {
    const root = await mount('<gx-badge variant="info" title="New">1</gx-badge>');
    root.innerHTML = `${root.innerHTML}`;
    await settle();
    root.firstChild.variant = 'danger';
    await settle();
    expect([...root.firstChild.classList]).to.have.members(['ux-badge', 'ux-badge--danger']);
  });

  it('reads JSON from opts', async () => {
    expect(
      (await mount(`<gx-format opts='{"format":"percent"}'>1</gx-format>`)).textContent,
    ).to.equal('100%');
  });
});
