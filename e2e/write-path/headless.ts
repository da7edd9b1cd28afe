import { optionSchema } from '../../src/core/options/options.js';
import { SliderModel } from '../../src/core/slider/model.js';
import { sliderOptions } from '../../src/core/slider/options.js';
import { EntryModel } from '../../src/entry/model.js';
import { GroupModel } from '../../src/group/model.js';

const sliderSchema = optionSchema(sliderOptions);

/** Holds listeners and children, and passes events down and up as the DOM does. */
class Box {
  children = [];
  #listeners = [];

  get firstElementChild() {
    return this.children[0];
  }

  addEventListener(type, listener, captures = false) {
    if (!this.#listeners.some((each) => each.listener === listener)) this.#listeners.push({ type, listener, captures });
  }

  append(...children) {
    for (const child of children) {
      this.children.push(Object.assign(child, { parent: this }));
      if (this.model) this.model.add(child.model, child.name);
      child.model.connect();
    }
  }

  remove() {
    const { parent, model } = this;
    if (!parent) return;
    parent.children.splice(parent.children.indexOf(this), 1);
    this.parent = undefined;
    model.disconnect();
    parent.model?.delete(model);
  }

  emit(type, detail) {
    const path = [this, this.parent, this.parent?.parent].filter(Boolean);
    if (path.at(-1).model === undefined) log.push({ type, detail });
    for (const captures of [true, false])
      for (const box of path)
        for (const each of box.#listeners)
          if (each.type === type && each.captures === captures) each.listener({ type, target: this, detail });
  }

  render() {}
  dropText() {}
}

/** Gives a model the public face of its element. */
function present(box, model, members) {
  box.model = model;
  for (const name of ['commit', 'commitDelay', 'failure', 'record', 'save', 'max', 'disabled'])
    Object.defineProperty(box, name, { get: () => model.options[name], set: (input) => model.setOption(name, input) });
  for (const name of ['value', 'values', 'committedValue', 'pending', 'state'])
    Object.defineProperty(box, name, { get: () => model[name], set: (input) => model.write(input) });
  for (const name of ['apply', 'retry', ...members]) box[name] = () => model[name]();
  return Object.assign(box, { discard: () => model.discard('api'), bind: (source) => model.bindValue(source) });
}

/** The models alone, with no DOM. A sequence takes a small part of the time that it does in a browser. */
export const headless = {
  memberKinds: ['slider', 'entry'],
  nextTask: () => new Promise(setImmediate),
  newStage: () => new Box(),

  newGroup() {
    const box = new Box();
    return present(box, new GroupModel(box), ['undo', 'redo', 'clearHistory']);
  },

  newControl(kind, name, value) {
    const box = Object.assign(new Box(), { kind, name });
    const model = kind === 'slider' ? new SliderModel(kind, sliderSchema, box) : new EntryModel(box);
    if (kind === 'entry') model.setOption('type', 'number');
    model.write(value);
    return present(box, model, []);
  },

  find: ({ firstElementChild: owner }, name) => [owner, ...(owner?.children ?? [])].find((box) => box?.name === name),

  enter({ kind, model }, value) {
    const source = kind === 'slider' ? 'pointer' : 'keyboard';
    model.edit.begin(source);
    if (model.edit.gesture) model.propose(value, source);
    return () => model.edit.end();
  },

  press({ model }, key) {
    if (key === 'Escape') return model.escape();
    const confirms = model.awaitsUser;
    model.finish();
    return confirms && model.confirm();
  },
};
