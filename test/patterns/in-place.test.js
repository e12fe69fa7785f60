import { click, expect, mount, press, record } from '../support/page.js';

describe("a pattern on the author's markup", () => {
  it("keeps the sort that a plain table's header states", async () => {
    const root = await mount(`<table ax-enhance="table">
      <thead><tr><th ax-sortable aria-sort="descending">Age</th></tr></thead>
      <tbody><tr><td>10</td></tr><tr><td>9</td></tr></tbody></table>`);
    expect(root.querySelector('th').getAttribute('aria-sort')).to.equal('descending');
    expect(root.querySelector('tbody').textContent).to.equal('109');
  });

  it("leaves Enter in a field to the form, not to a dropdown's button", async () => {
    const root = await mount(`<form><input aria-label="Name">
      <div ux-enhance="dropdown"><button>More</button><ul><li>Edit</li></ul></div>
      <button id="save">Save</button></form>`);
    root.addEventListener('submit', (event) => event.preventDefault());
    const submits = record(root, 'submit');
    await click(root.querySelector('input'));
    await press('Enter');
    expect(submits.map(({ submitter }) => submitter.id)).to.eql(['save']);
  });
});
