import fc from 'fast-check';
import { World } from './world.js';

const POLICIES = ['live', 'release', 'debounce', 'throttle', 'confirm'];

// Few values, so that an edit often returns to one that was saved or refused.
const offset = fc.nat(4);
const member = fc.nat(2);

const nameAt = ({ app }, index) => app.names[index % app.names.length];
const controlAt = (world, index) => world.app.control(nameAt(world, index));
const isEditable = (world, index) => controlAt(world, index)?.disabled === false;
// With no `record`, a save waits for those of the record before.
const isSaving = ({ server, app }) => (app.named ? server.isBusyWith(app.record) : server.requests.length > 0);

function forgetEntered(world) {
  world.entered = {};
}

/** Each is its weight, its arguments, when it applies and what it does. */
const COMMANDS = {
  enter: [
    10,
    [member, offset, fc.boolean()],
    isEditable,
    (world, index, offset, letsGo) => {
      const control = controlAt(world, index);
      const value = Math.min(world.base + offset, control.max ?? 100);
      if (world.hand?.name !== control.name) world.letGo();
      if (control.disabled) return;
      if (value === control.committedValue) delete world.entered[control.name];
      else if (value !== control.value) world.entered[control.name] = { record: world.app.record, value };
      world.hand = { name: control.name, release: world.platform.enter(control, value) };
      if (letsGo) world.letGo();
    },
  ],
  letGo: [2, [], (world) => world.hand, (world) => world.letGo()],
  pressEnter: [3, [member], isEditable, (world, index) => world.platform.press(controlAt(world, index), 'Enter')],
  pressEscape: [
    1,
    [member],
    isEditable,
    (world, index) => {
      const control = controlAt(world, index);
      if (world.app.owner.commit === 'confirm') forgetEntered(world);
      delete world.entered[control.name];
      world.platform.press(control, 'Escape');
      if (world.hand?.name === control.name) world.letGo();
    },
  ],
  wait: [3, [fc.constantFrom(50, 100)], () => true, (_world, time) => clock.tick(time)],
  answer: [
    8,
    [fc.nat(1), fc.constantFrom(true, true, false)],
    ({ server }) => server.requests.length,
    (world, index, stores) => world.answer(index, stores),
  ],
  echo: [
    3,
    [fc.nat(3)],
    (world) => {
      const { server, app } = world;
      return isSaving(world) && !server.crossed[app.record] && server.echoes[app.record].length && !app.tellsNoEchoes;
    },
    ({ server, app }, age) => app.write(server.echoes[app.record].at(-1 - (age % server.echoes[app.record].length))),
  ],
  poll: [
    2,
    [],
    // With no `record`, the value from before a save is shown, since it might be another record's.
    (world) => !world.server.crossed[world.app.record] && (world.app.named || !isSaving(world)),
    (world) => world.tell(world.server.records[world.app.record]),
  ],
  push: [
    3,
    [member],
    () => true,
    (world, index) => {
      const { server, app } = world;
      const name = nameAt(world, index);
      // Pushes have values of their own. One that repeats what was sent could not be told from an echo.
      const value = world.base - ++world.pushes;
      if (isSaving(world)) {
        const overtakes = name in world.owed[app.record] || world.limited || server.crossed[app.record] === 'overtaken';
        server.crossed[app.record] = overtakes ? 'overtaken' : true;
      }
      server.records[app.record][name] = world.pushed[name] = value;
      delete world.owed[app.record][name];
      world.tell({ [name]: value });
    },
  ],
  switchRecord: [
    2,
    [fc.boolean()],
    // With no `record`, nothing tells a control that the record is one whose save is still on its way.
    ({ app, server }) => app.named || !server.requests.some(({ record }) => record !== app.record),
    (world, valuesFirst) => {
      const { app } = world;
      const next = app.record === 'first' ? 'second' : 'first';
      world.trap = undefined;
      if (!app.named) world.letGo();
      for (const name of app.names) if (app.control(name) && (app.control(name).max ?? 100) < 100) return;
      if (app.named && world.hasDrafts) forgetEntered(world);
      world.pushed = {};
      app.open(next, valuesFirst);
      app.record = next;
      world.hand = undefined;
    },
  ],
  policy: [
    1,
    [fc.constantFrom(...POLICIES)],
    () => true,
    (world, commit) => {
      world.hasDrafts ||= commit === 'confirm';
      world.app.set('', { commit });
    },
  ],
  limit: [
    1,
    [member, fc.boolean()],
    (world, index) => controlAt(world, index)?.kind === 'slider',
    (world, index, narrows) => {
      const name = nameAt(world, index);
      const max = narrows ? world.base + 2 : 100;
      if (world.hand?.name === name) world.letGo();
      world.limited = true;
      if (world.pushed[name] > max) delete world.pushed[name];
      delete world.entered[name];
      // A group sends its newest values, which are within the limits.
      if (world.app.grouped && world.owed[world.app.record][name] > max) delete world.owed[world.app.record][name];
      world.app.set(name, { max });
    },
  ],
  disable: [
    1,
    [member, fc.boolean()],
    controlAt,
    (world, index, disabled) => {
      const control = controlAt(world, index);
      // Typing stays, but a drag ends where it last committed.
      if (disabled && control.state.dragging) delete world.entered[control.name];
      world.app.set(control.name, { disabled });
    },
  ],
  toggleMember: [
    2,
    [member],
    ({ app }) => app.grouped,
    (world, index) => {
      const name = nameAt(world, index);
      // A draft leaves with its control.
      if (world.hasDrafts) delete world.entered[name];
      world.trap = undefined;
      if (world.hand?.name === name) world.hand = undefined;
      world.app.toggle(name);
      world.watch();
    },
  ],
  call: [
    3,
    [fc.constantFrom('apply', 'apply', 'discard', 'undo', 'undo', 'redo', 'retry')],
    ({ app }, method) => method in app.owner,
    (world, method) => {
      if (method !== 'apply') world.letGo();
      if (method === 'discard' || method === 'undo') forgetEntered(world);
      world.hasDrafts ||= method === 'redo';
      if (method === 'retry') for (const name of world.app.names) world.moved.add(name);
      world.app.owner[method]();
    },
  ],
  reenter: [
    2,
    [fc.constantFrom('correct', 'correct', 'apply', 'discard', 'undo', 'disable'), offset],
    ({ app }, what) => what !== 'undo' || app.grouped,
    (world, what, offset) => {
      world.trap = (control) => {
        if (what === 'correct') {
          delete world.entered[control.name];
          control.value = world.base + (offset % 3);
        } else if (what === 'disable') {
          if (control.state.dragging) delete world.entered[control.name];
          control.disabled = true;
          control.disabled = false;
        } else {
          if (what !== 'apply') forgetEntered(world);
          if (what === 'undo') world.reentered = true;
          world.app.owner[what]();
        }
      };
    },
  ],
};

const commands = Object.entries(COMMANDS).flatMap(([name, [weight, parameters, applies, act]]) =>
  Array(weight).fill(
    fc.tuple(...parameters).map((values) => ({
      check: (world) => Boolean(applies(world, ...values)),
      async run(world) {
        await act(world, ...values);
        await world.platform.nextTask();
        world.reentered = false;
        world.verify();
      },
      toString: () => `${name}(${values})`,
    })),
  ),
);

const setups = (platform, Application, grouped) =>
  fc.record({
    grouped: fc.constant(grouped),
    named: Application.isUnnamed ? fc.constant(false) : fc.boolean(),
    patches: fc.boolean(),
    kinds: fc.array(
      fc.constantFrom(...((grouped && (Application.memberKinds ?? platform.memberKinds)) || ['slider', 'entry'])),
      { minLength: 3, maxLength: 3 },
    ),
    commit: fc.constantFrom(...POLICIES),
    failure: fc.constantFrom('rollback', 'keep'),
  });

/** Runs random sequences on one kind of application, and gives the shortest that breaks the promise, if any does. */
export async function findFault(platform, Application, grouped, options) {
  const sequences = fc.commands(commands, { maxCommands: 40, size: 'max' });
  const property = fc.asyncProperty(setups(platform, Application, grouped), sequences, async (setup, sequence) => {
    const world = new World(platform, Application, setup);
    world.hasDrafts = setup.commit === 'confirm' || setup.failure === 'keep';
    try {
      await world.platform.nextTask();
      await fc.asyncModelRun(() => ({ model: world, real: world }), sequence);
      await world.comeToRest();
    } catch (error) {
      const events = log.map(({ type, detail }) => `${type} ${JSON.stringify(detail?.changes ?? detail?.value)}`);
      throw new Error(`${error.message}\nEvents: ${events.filter((line) => !line.startsWith('edit')).join(', ')}`);
    } finally {
      world.stop();
    }
  });
  const { failed, counterexample, errorInstance, numRuns } = await fc.check(property, options);
  return failed
    ? `After ${numRuns}: ${errorInstance.message}\n${JSON.stringify(counterexample[0])}\n${counterexample[1]}`
    : null;
}
