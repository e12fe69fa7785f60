import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import { listen, sendFile } from '../../scripts/static-server.js';
import { HtmxRequest, HtmxResponse } from '../../src/server/index.ts';
import { eventually, forEachHtmx, htmxScript, shows } from '../behaviors/htmx/support.js';
import { BOOTLOADER, documentOf, useSite } from '../support/site.js';

const site = useSite();
const TEXT = 'Café 日本 🎉';

/** By path, what turns an `HtmxRequest` into an `HtmxResponse`. Both frameworks serve these. */
const routes = {};

const adapters = {
  Hono: () =>
    getRequestListener(
      new Hono().all('*', ({ req }) =>
        routes[req.path](new HtmxRequest(req.raw)).toResponse(req.raw),
      ).fetch,
    ),
  Express: () =>
    express().use((request, response) =>
      routes[request.path](new HtmxRequest(request)).send(response),
    ),
};

for (const [framework, createHandler] of Object.entries(adapters)) {
  const handler = createHandler();
  const server = await listen((request, response) =>
    /\.(js|ico)$/.test(request.url) ? sendFile(response, request.url) : handler(request, response),
  );
  after(server.close);

  forEachHtmx(`A server on ${framework}`, (version) => {
    const prompts =
      version === 4 ? '<script src="/node_modules/htmx4/dist/ext/hx-prompt.js"></script>' : '';
    const pageOf = (body) =>
      new HtmxResponse(documentOf(body, htmxScript(version) + prompts + BOOTLOADER));
    const open = (body, answer) => {
      Object.assign(routes, { '/': () => pageOf(body), '/it': answer });
      return site.visit(server.url);
    };

    it('reads the request', async () => {
      let request;
      const page = await open(
        '<button id="保存" name="é" hx-post="/it" hx-target="#résultat" hx-prompt="Why?">Go</button><p id="résultat"></p>',
        (htmx) => ((request = htmx), new HtmxResponse('done')),
      );
      page.on('dialog', (dialog) => dialog.accept(`100% ${TEXT}`));
      await page.click('button');
      await shows(page, 'p', 'done');
      assert.deepEqual(
        [
          request.getVersion(),
          request.wantsFragment(),
          request.isBoosted(),
          request.getCurrentUrl(),
        ],
        [version, true, false, server.url + '/'],
      );
      assert.deepEqual(
        [request.getTriggerId(), request.getTarget(), request.getPromptResponse()],
        ['保存', 'résultat', `100% ${TEXT}`],
      );
      assert.deepEqual(
        [request.getTriggerName(), request.getTriggerTag(), request.getTargetTag()],
        version === 2 ? ['é', null, null] : [null, 'button', 'p'],
      );
    });

    it('steers the swap, fires events and swaps out of band', async () => {
      const template = `<!-- fragment main --><i>No</i><b class="é">${TEXT}</b><!-- endfragment -->
        <!-- fragment count --><span id="count">1</span><!-- endfragment -->`;
      const page = await open(
        '<button hx-get="/it">Go</button><div id="日本"><p>Old </p></div><span id="count">0</span>',
        () =>
          new HtmxResponse()
            .addFragment(template, 'main')
            .addFragment(template, 'count', { oob: true })
            .retarget('#日本 p')
            .reselect('.é')
            .reswap('beforeend')
            .pushUrl('/é?q=日本')
            .addTrigger('first', TEXT)
            .addTriggerAfterSwap('second', { value: 'a\r\nb' })
            .addTriggerAfterSettle('third'),
      );
      await page.evaluate(() => {
        window.heard = [];
        for (const type of ['first', 'second', 'third']) {
          addEventListener(type, ({ detail }) => window.heard.push(detail.value ?? type));
        }
      });
      await page.click('button');
      await eventually(async () =>
        assert.deepEqual(await page.evaluate(() => window.heard), [TEXT, 'a\r\nb', 'third']),
      );
      assert.equal(await page.textContent('p'), `Old ${TEXT}`);
      assert.equal(await page.textContent('#count'), '1');
      assert.equal(decodeURI(page.url()), server.url + '/é?q=日本');
    });

    it('redirects, refreshes and relocates', async () => {
      const answers = [
        new HtmxResponse().redirect('/next?to=日本'),
        new HtmxResponse().refresh(),
        new HtmxResponse().location({ path: '/part', target: 'p' }),
      ];
      let visits = 0;
      routes['/next'] = () => pageOf(`<button hx-post="/it">Go</button><p>Visit ${++visits}</p>`);
      routes['/part'] = () => new HtmxResponse('Part');
      const page = await open('<button hx-post="/it">Go</button>', () => answers.shift());
      for (const text of ['Visit 1', 'Visit 2', 'Part']) {
        await page.waitForLoadState();
        await page.click('button');
        await shows(page, 'p', text);
      }
      assert.equal(page.url(), server.url + '/part');
    });

    it('sends the whole page for a boost and for Back', async () => {
      const page = await open('<a href="/it" hx-boost="true" hx-history="false">Go</a>', (htmx) =>
        pageOf(`<p>Boosted: ${htmx.isBoosted() && !htmx.wantsFragment()}</p>`),
      );
      await page.click('a');
      await shows(page, 'p', 'Boosted: true');
      routes['/'] = (htmx) =>
        pageOf(`<p>Restored: ${htmx.isHistoryRestoreRequest() && !htmx.wantsFragment()}</p>`);
      await page.goBack();
      await shows(page, 'p', 'Restored: true');
    });

    it(`${version === 2 ? 'stops' : 'cannot stop'} polling with 286, and blanks nothing`, async () => {
      const polls = { stopped: 0, control: 0 };
      routes['/control'] = () => new HtmxResponse(`${++polls.control}`);
      const page = await open(
        '<p hx-get="/it" hx-trigger="every 40ms">Kept</p><b hx-get="/control" hx-trigger="every 40ms"></b>',
        () => (polls.stopped++, new HtmxResponse().stopPolling()),
      );
      await eventually(() => assert.ok(polls.control > 10));
      assert.equal(polls.stopped > 5, version === 4);
      assert.equal(await page.textContent('p'), 'Kept');
    });
  });
}
