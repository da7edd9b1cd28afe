import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { signal } from '@preact/signals-core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { optionSchema } from '../core/options/options.js';
import { SliderModel } from '../core/slider/model.js';
import { sliderOptions } from '../core/slider/options.js';
import { GroupModel } from './model.js';

const RUNS = 1000;
const AT_ONCE = 40;
const SILENT = { render() {}, emit() {}, dropText() {} };

/** What the server holds for each path, how it will answer, and what it has seen. */
const records = new Map();
const server = createServer(async (incoming, response) => {
  const record = records.get(incoming.url);
  const { delay, outcome } = record.answers[record.requests++ % record.answers.length];
  record.overlapped ||= record.busy;
  record.busy = true;
  const value = await json(incoming);
  await pause(delay);
  record.busy = false;
  if (outcome === 'store') record.value = value;
  if (outcome === 'hang up') response.destroy();
  else response.writeHead(outcome === 'store' ? 204 : 503).end();
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close().closeAllConnections());

const agent = new Agent({ keepAlive: true });

async function put(path, value) {
  const options = { host: '127.0.0.1', port: server.address().port, path, method: 'PUT', agent };
  const [response] = await once(request(options).end(JSON.stringify(value)), 'response');
  if (response.resume().statusCode !== 204) throw new Error(response.statusMessage);
}

function scripts(...calls) {
  const step = fc.record({
    call: fc.constantFrom(
      'begin',
      'move',
      'move',
      'move',
      'end',
      'cancel',
      'apply',
      'discard',
      'wait',
      'wait',
      ...calls,
    ),
    control: fc.nat(1),
    // Few values, so that an edit often returns to one that was saved or refused.
    amount: fc.nat(4),
  });
  const answer = fc.record({
    delay: fc.nat(8),
    outcome: fc.constantFrom('store', 'store', 'store', 'refuse', 'refuse', 'hang up'),
  });
  const script = fc.record({
    commit: fc.constantFrom('live', 'release', 'debounce', 'throttle', 'confirm'),
    steps: fc.array(step, { minLength: 8, maxLength: 30, size: 'max' }),
    answers: fc.array(answer, { minLength: 5, maxLength: 5 }),
  });
  return fc.sample(script, { seed: 3, numRuns: RUNS, unbiased: true });
}

function newSlider() {
  const model = new SliderModel('test', optionSchema(sliderOptions), SILENT);
  const source = signal(0);
  model.connect();
  model.bind(source);
  return { model, source };
}

/** Plays a script on a control or a group that saves to the server, and waits until all is at rest. */
async function play(path, { commit, steps, answers }, { owner, sliders, shape }) {
  const record = { value: shape(sliders.map(() => 0)), answers, requests: 0, busy: false, overlapped: false };
  records.set(path, record);
  owner.setOption('commit', commit);
  owner.setOption('commitDelay', 3);
  owner.setOption('save', (value) => put(path, value));

  const atRest = () =>
    new Promise((resolve) => owner.subscribe(({ saving }) => saving || resolve())).then(() => pause(0));
  for (const { call, control, amount } of steps) {
    const { model } = sliders[control % sliders.length];
    if (call === 'wait') await (amount > 2 ? atRest() : pause(amount * 4));
    else if (call === 'move') model.moveTo(amount, 'pointer');
    else if (['begin', 'end', 'cancel'].includes(call)) model.edit[call]('pointer');
    else owner[call]('api');
  }
  for (const { model } of sliders) model.finish();
  owner.apply();
  await atRest();

  const shown = shape(sliders.map(({ model }) => model.edit.value));
  const bound = shape(sliders.map(({ source }) => source.value));
  expect([shown, bound, record.overlapped], path).toEqual([record.value, record.value, false]);
  return owner.failed;
}

async function playAll(name, all, build) {
  const queue = [...all.entries()];
  const failures = [];
  const work = async () => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      failures.push(await play(`/${name}/${next[0]}`, next[1], build()));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  // Both endings must be common for the runs to show anything.
  for (const failed of [true, false])
    expect(failures.filter((each) => each === failed).length).toBeGreaterThan(RUNS / 5);
}

test('at rest, a control, its binding and a slow, failing server hold the same value', () =>
  playAll('control', scripts(), () => {
    const slider = newSlider();
    return { owner: slider.model, sliders: [slider], shape: ([value]) => value };
  }));

test('so do a group, its bindings and the server, through undo, redo and reset', () =>
  playAll('group', scripts('undo', 'redo', 'reset'), () => {
    const owner = new GroupModel(SILENT);
    const sliders = [newSlider(), newSlider()];
    for (const [index, { model }] of sliders.entries()) owner.add(model, 'ab'[index]);
    return { owner, sliders, shape: ([a, b]) => ({ a, b }) };
  }));
