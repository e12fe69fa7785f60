// The other libraries and browsers without popovers are in `guests.e2e.js`. This runs in every engine.
import flatpickr from '../../node_modules/flatpickr/dist/esm/index.js';
import { $, $$, inBothForms, openDialogs } from '../behaviors/ui/overlay-support.js';
import { click, expect, press, until } from '../support/page.js';

inBothForms('flatpickr in a modal', (mount) => {
  it('stands at its field, takes a click and has the first Escape', async () => {
    await mount(`<link id="look" rel="stylesheet" href="/node_modules/flatpickr/dist/flatpickr.css">
      <div id="m" ux-enhance="modal" ux-size="full" ux-open><input aria-label="Name"><input id="date" aria-label="Date"></div>`);
    await until(() => !!$('#look').sheet && !$('dialog').getAnimations().length);
    const picker = flatpickr('#date', { defaultDate: '2026-03-10', animate: false });
    try {
      await click($('#date'));
      const [calendar, field] = [picker.calendarContainer, $('#date')].map((element) =>
        element.getBoundingClientRect(),
      );
      expect(calendar.left).to.be.closeTo(field.left, 1);
      expect(calendar.top).to.be.closeTo(field.bottom, 4);
      await click($$('.flatpickr-day').find((day) => day.textContent === '20'));
      expect($('#date').value).to.equal('2026-03-20');
      await click($('#date'));
      await press('Escape');
      expect([picker.isOpen, openDialogs()]).to.eql([false, ['m']]);
    } finally {
      picker.destroy();
    }
  });
});
