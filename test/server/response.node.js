import assert from 'node:assert/strict';
import { it } from 'node:test';
import { HtmxResponse } from '../../src/server/index.ts';
import { seeded } from '../support/random.js';

const headersOf = (response, request) => Object.fromEntries(response.toResponse(request).headers);
const HTMX_4 = { headers: { 'hx-request': 'true', 'hx-request-type': 'partial' } };

it('builds every header', () => {
  const response = new HtmxResponse()
    .location({ path: '/a', target: '#b' })
    .redirect(new URL('http://127.0.0.1/c'))
    .refresh()
    .pushUrl('/d?q=a%20b')
    .replaceUrl(false)
    .reswap('outerHTML swap:1s')
    .retarget('#e > p')
    .reselect('.f')
    .addTrigger('one')
    .addTrigger('two')
    .addTriggerAfterSwap('three', 0)
    .addTriggerAfterSettle('four')
    .addTriggerAfterSettle('five', { level: 'info' });
  assert.deepEqual(headersOf(response), {
    'content-type': 'text/html; charset=utf-8',
    'hx-location': '{"path":"/a","target":"#b"}',
    'hx-redirect': 'http://127.0.0.1/c',
    'hx-refresh': 'true',
    'hx-push-url': '/d?q=a%20b',
    'hx-replace-url': 'false',
    'hx-reswap': 'outerHTML swap:1s',
    'hx-retarget': '#e > p',
    'hx-reselect': '.f',
    'hx-trigger': 'one, two',
    'hx-trigger-after-swap': '{"three":0}',
    'hx-trigger-after-settle': '{"four":{},"five":{"level":"info"}}',
    vary: 'HX-Request, HX-Boosted, HX-History-Restore-Request, HX-Request-Type',
  });
});

it('puts every trigger in the one header that htmx 4 reads', () => {
  const response = new HtmxResponse()
    .addTrigger('a')
    .addTriggerAfterSwap('b')
    .addTriggerAfterSettle('c');
  const headers = headersOf(response, HTMX_4);
  assert.deepEqual(
    [headers['hx-trigger'], headers['hx-trigger-after-swap']],
    ['a, b, c', undefined],
  );
});

it('keeps the Vary and the triggers that a response has already', () => {
  const headers = new Headers({ Vary: 'Origin, hx-request', 'HX-Trigger': 'earlier' });
  new HtmxResponse().vary('HX-Target').addTrigger('later', 1).applyTo(headers);
  assert.match(headers.get('Vary'), /^Origin, HX-Request, HX-Boosted, .*, HX-Target$/);
  assert.equal(headers.get('HX-Trigger'), '{"earlier":{},"later":1}');
  assert.throws(() => new HtmxResponse().vary('a\r\nb: c'), /not a header name/);
});

it('lists several toasts', () => {
  const response = new HtmxResponse().toast('A', { type: 'success' });
  assert.equal(headersOf(response)['hx-trigger'], '{"gx:toast":{"message":"A","type":"success"}}');
  assert.equal(JSON.parse(headersOf(response.toast('B'))['hx-trigger'])['gx:toast'].length, 2);
});

it('adds its toasts to those that a response has already, once', () => {
  const headers = new Headers({ 'HX-Trigger': '{"gx:toast":"Earlier"}' });
  const response = new HtmxResponse().toast('Later');
  response.applyTo(headers);
  response.applyTo(headers);
  assert.equal(headers.get('HX-Trigger'), '{"gx:toast":["Earlier",{"message":"Later"}]}');
});

it('makes a 422 of field errors', async () => {
  const response = new HtmxResponse().validationErrors({ a: 'One', b: ['Two'] }).toResponse();
  assert.deepEqual(
    [response.status, response.headers.get('Content-Type')],
    [422, 'application/json'],
  );
  assert.deepEqual(await response.json(), { errors: { a: ['One'], b: ['Two'] } });
});

it('sends no body with a 204', () => {
  assert.equal(new HtmxResponse('', 204).toResponse().body, null);
});

it('carries any text as printable ASCII, and adds no header for it', () => {
  const random = seeded(8);
  const pieces = [
    '\r\n',
    'Set-Cookie: a=b',
    '\0',
    '\x7f',
    'é',
    '日本',
    '🎉',
    '"',
    '\\',
    ', ',
    '{',
    '\u2028',
  ];
  for (let round = 0; round < 500; round++) {
    const text = `/${random.text(pieces, 6)}`;
    const headers = headersOf(
      new HtmxResponse()
        .addTrigger(text, text)
        .redirect(text)
        .location({ path: text })
        .retarget(text),
    );
    assert.equal(Object.keys(headers).length, 6);
    for (const value of Object.values(headers)) assert.match(value, /^[ -~]+$/);
    assert.deepEqual(JSON.parse(headers['hx-trigger']), { [text]: text });
    assert.equal(JSON.parse(headers['hx-location']).path, text);
    assert.equal(decodeURIComponent(headers['hx-redirect']), text);
  }
});
