import { Entry, Group, Slider } from 'detent/react';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { NAMES } from './server.js';

// Each application shows one record at a time, and uses only what the package offers its users.

const pick = (values, names) =>
  Object.fromEntries(names.filter((name) => name in values).map((name) => [name, values[name]]));

function newControl(kind, name) {
  const control = document.createElement(`dt-${kind}`);
  if (kind === 'entry') control.type = 'number';
  control.name = name;
  return control;
}

function store(value, write) {
  const listeners = new Set();
  const put = (next) => {
    value = next;
    for (const listener of [...listeners]) listener();
  };
  const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener));
  return { put, source: { get: () => value, set: write ?? put, subscribe } };
}

class Application {
  record = 'first';

  /** @param named Whether it sets `record`. If not, it changes `save` and writes the other record's values. */
  constructor(stage, server, { named, kinds, grouped, patches }) {
    Object.assign(this, { stage, server, named, kinds, grouped, patches });
    this.names = grouped ? NAMES : ['x'];
  }

  get owner() {
    return this.stage.firstElementChild;
  }

  control(name) {
    return this.stage.querySelector(`[name=${name}]`);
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
  #away = {};

  start() {
    const controls = this.names.map((name, index) => newControl(this.kinds[index], name));
    const owner = this.grouped ? document.createElement('dt-group') : controls[0];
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
      this.#away[name] = control;
    } else {
      // It has missed what was written meanwhile, so it is made anew from what the application knows.
      const fresh = newControl(this.kinds[this.names.indexOf(name)], name);
      fresh.value = this.server.records[this.record][name];
      this.owner.append(fresh);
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

/** Holds the values as React state, and makes a new `save` on every render. */
class Rendered extends Application {
  properties = { '': {}, x: {}, y: {}, z: {} };
  hidden = {};

  start() {
    this.root = createRoot(this.stage);
    this.open('first');
  }

  open(record) {
    if (!this.named) this.owner?.apply();
    this.state = { record, values: pick(this.server.records[record], this.names) };
    this.render(true);
    if (!this.named) this.owner.clearHistory?.();
  }

  write(values, now = true) {
    this.state = { ...this.state, values: { ...this.state.values, ...pick(values, this.names) } };
    this.render(now);
  }

  set(name, properties) {
    Object.assign(this.properties[this.grouped ? name : ''], properties);
    this.render(true);
  }

  toggle(name) {
    this.hidden[name] = !this.hidden[name];
    this.render(true);
  }

  /** As a query is read again after a mutation. */
  refetch() {
    this.write(this.server.records[this.record]);
  }

  render(now) {
    const { record, values } = this.state;
    const take = (changes) => this.state.record === record && this.write(changes, false);
    const common = { ...this.properties[''], record: this.named ? record : undefined, save: this.saveFor(record) };
    const control = (name, props) =>
      this.kinds[this.names.indexOf(name)] === 'slider'
        ? h(Slider, { key: name, name, ...props })
        : h(Entry, { key: name, name, type: 'number', ...props });
    const node = this.grouped
      ? h(
          Group,
          { ...common, values, onCommit: ({ detail }) => take(detail.values) },
          this.names.map((name) => !this.hidden[name] && control(name, this.properties[name])),
        )
      : control('x', { ...common, value: values.x, onChange: ({ target }) => take({ x: target.committedValue }) });
    if (now) flushSync(() => this.root.render(node));
    else this.root.render(node);
  }

  stop() {
    this.root.unmount();
  }
}

export const APPLICATIONS = { scripted: Scripted, bound: Bound, remote: Remote, react: Rendered };
