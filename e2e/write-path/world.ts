import { check, RECORDS, Server } from './server.js';

/** A user, an application and a server, with the account that the test keeps of them from public events alone. */
export class World {
  server = new Server();
  /** By record and name, the last commit. It must reach the server, unless a failure is reported or a push follows. */
  owed = { first: {}, second: {} };
  /** By name, what the user has entered and has not taken back. It must be committed, for the record of that time. */
  entered = {};
  /** By name, what the server has pushed since the user last committed it. */
  pushed = {};
  pushes = 0;
  mistaken = new Set();
  /** The names that have moved since they were last committed. Only those may be committed. */
  moved = new Set();
  faults = [];
  /** What the next `change` handler does. */
  trap;
  /** The control that the user has hold of, and how to let go of it. */
  hand;

  constructor(platform, Application, setup) {
    this.platform = platform;
    this.stage = platform.newStage();
    this.app = new Application(platform, this.stage, this.server, setup);
    this.stage.addEventListener('commit', ({ detail }) => this.#reported(detail.changes));
    this.stage.addEventListener('input', ({ target }) => this.moved.add(target.name));
    this.stage.addEventListener('change', (event) => this.#spring(event), true);
    this.stage.addEventListener('saveerror', (event) => this.#failed(event));
    const request = this.server.request.bind(this.server);
    this.server.request = (...call) => this.#noting(() => request(...call));
    this.app.onSend = (record, values) => this.#noting(() => this.#sent(record, values));
    this.app.start();
    this.app.set('', { commit: setup.commit, commitDelay: 100, failure: setup.failure });
    this.watch();
  }

  /** A control makes its last commit as it leaves, when its events no longer reach the stage. */
  watch() {
    for (const name of this.app.names) this.app.control(name)?.addEventListener?.('change', this.#changed);
  }

  get base() {
    return RECORDS[this.app.record];
  }

  letGo() {
    const { hand } = this;
    this.hand = undefined;
    hand?.release();
  }

  async answer(index, stores) {
    const { server, app } = this;
    this.answered = server.answer(index, stores);
    const { record } = this.answered;
    await this.platform.nextTask();
    if (server.isBusyWith(record)) return;
    server.echoes[record] = [];
    if (record === app.record && server.crossed[record]) this.tell(server.records[record]);
    else if (record === app.record) app.refetch?.();
    server.crossed[record] = false;
  }

  /** The application writes what the server holds. */
  tell(values) {
    // One that equals a draft cannot be told from an echo of `input`, so it is told again when all is at rest.
    for (const [name, value] of Object.entries(values)) {
      const control = this.app.control(name);
      if (control?.pending && control.value === value && control.committedValue < this.base) this.mistaken.add(name);
    }
    this.app.write(values);
    for (const [name, value] of Object.entries(values)) {
      if (name in this.pushed) this.pushed[name] = value;
      if (value > (this.app.control(name)?.max ?? 100)) delete this.pushed[name];
      this.overtake(name);
    }
  }

  /** A value from outside may be the very one that the user has entered, which leaves nothing to commit. */
  overtake(name) {
    if (this.entered[name]?.value === this.app.control(name)?.committedValue) delete this.entered[name];
  }

  verify() {
    check(!this.faults.length && !errors.length, this.faults[0] ?? errors.splice(0)[0]);
  }

  async comeToRest() {
    const { app, server } = this;
    this.trap = undefined;
    this.letGo();
    for (const name of app.names) if (app.control(name)) app.set(name, { disabled: false });
    app.owner.apply();
    for (let turn = 0; turn < 2 || server.requests.length; turn++) {
      check(turn < 40, 'The saves never end');
      clock.tick(1000);
      await this.platform.nextTask();
      if (server.requests.length) await this.answer(0, true);
    }
    for (const name of app.names) if (app.control(name)) app.set(name, { max: 100 });
    for (const name of this.mistaken) app.write({ [name]: server.records[app.record][name] });
    for (let turn = 0; turn < 20 && this.#disagreement(); turn++) await this.platform.nextTask();
    this.verify();
    check(!Object.keys(this.entered).length, 'An edit was never committed:', this.entered);
    for (const [record, owed] of Object.entries(this.owed))
      for (const [name, value] of Object.entries(owed))
        check(
          value === undefined || server.records[record][name] === value,
          'A commit was lost:',
          record,
          name,
          value,
          server.records,
        );
    check(!this.#disagreement(), 'What is shown differs from the server:', this.#disagreement());
    check(!server.requests.length && !app.owner.state.saving && !app.owner.pending, 'It is not at rest');
  }

  stop() {
    this.stopped = true;
    this.app.stop();
    this.stage.remove();
    log.length = warnings.length = 0;
    clock.reset();
  }

  #disagreement() {
    const { app } = this;
    const truth = this.server.records[app.record];
    for (const name of app.names) {
      const shown = app.control(name)?.value ?? truth[name];
      const held = app.held?.()[name] ?? truth[name];
      if (shown !== truth[name] || held !== truth[name]) return { name, shown, held, server: truth[name] };
    }
    return undefined;
  }

  /** A throw from inside a handler or a `save` would be taken for the application's own. */
  #noting(work) {
    try {
      return work();
    } catch (error) {
      if (!this.stopped) this.faults.push(error.message);
      return undefined;
    }
  }

  /** A native field has no event of its own for a commit, nor for what the group does to it. */
  #reported(changes) {
    for (const [name, committedValue] of Object.entries(changes)) {
      this.#noting(() =>
        check(Math.abs(committedValue - this.base) < 45, "A commit told of another record's value:", changes),
      );
      if (this.app.kinds[this.app.names.indexOf(name)] !== 'native') continue;
      this.moved.add(name);
      this.#changed({ target: { name, committedValue, value: committedValue } });
    }
  }

  #spring({ target, detail }) {
    if (!detail) return;
    const { trap } = this;
    this.trap = undefined;
    trap?.(target);
  }

  #changed = ({ target }) => {
    const { name, committedValue } = target;
    const { record } = this.app;
    const entered = this.entered[name];
    this.#noting(() => {
      check(this.moved.delete(name) || this.reentered, 'A value was committed twice:', name, committedValue);
      check(!entered || entered.record === record, 'An edit was committed for another record:', entered);
    });
    if (entered?.value === target.value && !target.pending) delete this.entered[name];
    // A handler that takes a commit back leaves nothing to save.
    this.owed[record][name] = this.reentered ? undefined : committedValue;
    delete this.pushed[name];
  };

  #sent(record, values) {
    if (record !== this.app.record || this.server.crossed[record] === 'overtaken') return;
    for (const [name, value] of Object.entries(this.pushed))
      check(
        !(name in values) || values[name] === value || this.mistaken.has(name),
        'A save has overwritten a push:',
        name,
        value,
        values,
      );
  }

  #failed() {
    const { record } = this.answered;
    this.owed[record] = {};
    // What is kept, or is still under the user's hands, is committed again.
    for (const name of this.app.names) {
      this.moved.add(name);
      this.overtake(name);
    }
  }
}
