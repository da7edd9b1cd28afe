import { Entry, Group, Slider } from 'detent/react';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Application } from './applications.js';

const pick = (values, names) =>
  Object.fromEntries(names.filter((name) => name in values).map((name) => [name, values[name]]));

/** Holds the values as React state, and makes a new `save` on every render. */
export class Rendered extends Application {
  properties = { '': {}, x: {}, y: {}, z: {} };
  hidden = {};
  static memberKinds = ['slider', 'entry'];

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
