import { NAMES } from './server.js';

// Each application shows one record at a time, and uses only what the package offers its users.

function store(value, write) {
  const listeners = new Set();
  const put = (next) => {
    value = next;
    for (const listener of [...listeners]) listener();
  };
  const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener));
  return { put, source: { get: () => value, set: write ?? put, subscribe } };
}

export class Application {
  record = 'first';

  /** @param named Whether it sets `record`. If not, it changes `save` and writes the other record's values. */
  constructor(platform, stage, server, { named, kinds, grouped, patches }) {
    Object.assign(this, { platform, stage, server, named, kinds, grouped, patches });
    this.names = grouped ? NAMES : ['x'];
  }

  get owner() {
    return this.stage.firstElementChild;
  }

  control(name) {
    return this.platform.find(this.stage, name);
  }

  whole(values) {
    return this.grouped ? { ...values } : values.x;
  }

  saveFor(record) {
    return (value, context) => {
      const values = this.grouped ? (this.patches && context?.changes) || value : { x: value };
      this.onSend?.(context?.record ?? record, this.grouped ? value : values);
      return this.server.request(context?.record ?? record, values, context);
    };
  }

  stop() {}
}

/** Sets properties. */
class Scripted extends Application {
  start() {
    const controls = this.names.map((name, index) => this.platform.newControl(this.kinds[index], name, 0));
    const owner = this.grouped ? this.platform.newGroup() : controls[0];
    if (this.grouped) owner.append(...controls);
    this.stage.append(owner);
    this.open('first');
  }

  open(record, valuesFirst) {
    const { owner } = this;
    const steps = [
      () => {
        owner.save = this.saveFor(record);
        if (this.named) owner.record = record;
      },
      () => this.show(record),
    ];
    if (!this.named) this.closeByHand();
    for (const step of this.named && valuesFirst ? steps.reverse() : steps) step();
    if (!this.named) owner.clearHistory?.();
  }

  /** With no `record`, it is for the application to end the user's edit. */
  closeByHand() {
    this.owner.apply();
  }

  show(record) {
    this.write(this.server.records[record]);
  }

  write(values) {
    if (this.grouped) this.owner.values = values;
    else if ('x' in values) this.owner.value = values.x;
  }

  set(name, properties) {
    Object.assign(name ? this.control(name) : this.owner, properties);
  }

  toggle(name) {
    const control = this.control(name);
    if (control) {
      control.remove();
    } else {
      // It has missed what was written meanwhile, so it is made anew from what the application knows.
      const kind = this.kinds[this.names.indexOf(name)];
      this.owner.append(this.platform.newControl(kind, name, this.server.records[this.record][name]));
    }
  }
}

/** Keeps each record in a store that is bound, beside a `save`. */
class Bound extends Scripted {
  show(record) {
    this.store = store(this.whole(this.server.records[record]));
    this.owner.bind(this.store.source);
  }

  open(record) {
    super.open(record, false);
  }

  write(values) {
    const { put, source } = this.store;
    if (this.grouped) put({ ...source.get(), ...values });
    else if ('x' in values) put(values.x);
  }

  held() {
    return this.grouped ? this.store.source.get() : { x: this.store.source.get() };
  }
}

/** Has no `save`: the source itself writes to the server, and changes only once that has answered. */
class Remote extends Bound {
  stores = {};
  tellsNoEchoes = true;
  static isUnnamed = true;

  open(record) {
    this.closeByHand();
    this.stores[record] = this.store = store(this.whole(this.server.records[record]), async (value) => {
      await this.server.request(record, this.grouped ? value : { x: value });
      this.stores[record].put(this.whole(this.server.records[record]));
    });
    this.owner.bind(this.store.source);
    this.owner.clearHistory?.();
  }
}

export const APPLICATIONS = { scripted: Scripted, bound: Bound, remote: Remote };
