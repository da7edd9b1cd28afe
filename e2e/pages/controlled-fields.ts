import './react.js';
import { createElement as h, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { mount as mountSvelte } from 'svelte';
import { compile } from 'svelte/compiler';
import * as svelteClient from 'svelte/internal/client';
import 'svelte/internal/init-operations';
import { createApp, reactive } from 'vue/dist/vue.esm-browser.js';

// One form in each framework, whose state controls every field. `held()` gives that state.

const START = { text: 'a', box: false, tags: ['x'], size: 's', pick: 'p' };
const GROUP = 'id="group" native-fields commit="confirm"';

function ReactForm() {
  const [form, setForm] = useState(START);
  const [, setPending] = useState();
  globalThis.held = () => form;
  // From the last render's state, as most forms do.
  const set = (name, value) => setForm({ ...form, [name]: value });
  const field = (name) => ({ id: name, name, value: form[name], onChange: ({ target }) => set(name, target.value) });
  const toggle = (tag) =>
    set(
      'tags',
      ['x', 'y'].filter((each) => form.tags.includes(each) !== (each === tag)),
    );
  const choice = (type, name, id, checked, onChange) => h('input', { type, name, id, value: id, checked, onChange });
  return h(
    Group,
    { id: 'group', nativeFields: true, commit: 'confirm', ref: (group) => group?.subscribe(setPending) },
    h('input', field('text')),
    choice('checkbox', 'box', 'box', form.box, ({ target }) => set('box', target.checked)),
    ...['x', 'y'].map((tag) => choice('checkbox', 'tags', tag, form.tags.includes(tag), () => toggle(tag))),
    ...['s', 'l'].map((size) => choice('radio', 'size', size, form.size === size, () => set('size', size))),
    h(
      'select',
      { ...field('pick'), size: 2, style: { width: 99 } },
      h('option', null, 'p'),
      h('option', { id: 'q' }, 'q'),
    ),
    h('button', { id: 'discard', type: 'button', onClick: () => $('#group').discard() }, 'Discard'),
  );
}

const markup = (value, checked, group, click) => `<dt-group ${GROUP}>
  <input id="text" name="text" ${value('text')} /><input id="box" name="box" type="checkbox" ${checked('box')} />
  ${['x', 'y'].map((id) => `<input id="${id}" name="tags" type="checkbox" value="${id}" ${group('tags')} />`).join('')}
  ${['s', 'l'].map((id) => `<input id="${id}" name="size" type="radio" value="${id}" ${group('size')} />`).join('')}
  <select id="pick" name="pick" size="2" style="width: 99px" ${value('pick')}><option>p</option><option id="q">q</option></select>
  <button id="discard" ${click}>Discard</button>
</dt-group>`;

const discard = () => $('#group').discard();

globalThis.forms = {
  React: (target) => createRoot(target).render(h(ReactForm)),

  Vue(target) {
    const form = reactive(structuredClone(START));
    const model = (name) => `v-model="form.${name}"`;
    const app = createApp({
      template: markup(model, model, model, '@click="discard"'),
      setup: () => ({ form, discard }),
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('dt-');
    app.mount(target);
    globalThis.held = () => JSON.parse(JSON.stringify(form));
  },

  Svelte(target) {
    const bind = (kind) => (name) => `bind:${kind}={form.${name}}`;
    const script = `let { discard } = $props(); let form = $state(${JSON.stringify(START)}); globalThis.held = () => $state.snapshot(form);`;
    const source = `<script>${script}</script>${markup(bind('value'), bind('checked'), bind('group'), 'onclick={discard}')}`;
    const code = compile(source, {})
      .js.code.replace(/^import .*$/gm, '')
      .replace('export default', 'globalThis.Form =');
    new Function('$', code)(svelteClient);
    mountSvelte(Form, { target, props: { discard } });
  },
};
