import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { HtmxRequest } from '../../src/server/index.ts';

const kinds = {
  'a Fetch request': (headers) => new Request('http://127.0.0.1', { headers }),
  'a node:http request': (headers) => ({ headers }),
};

for (const [kind, make] of Object.entries(kinds)) {
  describe(`Reading ${kind}`, () => {
    const read = (headers) => new HtmxRequest(make(headers));

    it('finds nothing in a navigation', () => {
      const request = read({ 'hx-request': 'false', get: 'x' });
      assert.deepEqual(
        [request.isHtmxRequest(), request.wantsFragment(), request.isBoosted()],
        [false, false, false],
      );
      assert.deepEqual(
        [
          request.getVersion(),
          request.getTarget(),
          request.getTriggerId(),
          request.getTriggerTag(),
        ],
        [null, null, null, null],
      );
    });

    it('decodes only what htmx 2 says it encoded', () => {
      const headers = { 'hx-request': 'true', 'hx-prompt': '100%25' };
      assert.equal(read(headers).getPromptResponse(), '100%25');
      headers['hx-prompt-uri-autoencoded'] = 'true';
      assert.equal(read(headers).getPromptResponse(), '100%');
    });

    it('keeps a broken escape as it is', () => {
      const request = read({ 'hx-request': 'true', 'hx-source': 'a#%E0%', 'hx-target': 'div' });
      assert.deepEqual(
        [request.getTriggerId(), request.getTarget(), request.getTargetTag()],
        ['%E0%', null, 'div'],
      );
    });

    it('wants the whole page for a boost, a restore and a full request', () => {
      const wants = (more) => read({ 'hx-request': 'true', ...more }).wantsFragment();
      assert.equal(wants({}), true);
      assert.equal(wants({ 'hx-boosted': 'true' }), false);
      assert.equal(wants({ 'hx-history-restore-request': 'true' }), false);
      assert.equal(wants({ 'hx-request-type': 'full' }), false);
    });
  });
}
