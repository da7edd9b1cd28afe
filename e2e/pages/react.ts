import './kit.js';
import * as wrappers from 'detent/react';
import React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.body.appendChild(document.createElement('div')));
const heard = [];

// React reports misuse here, and that must fail a test.
console.error = (...message) => errors.push(message.join(' '));

Object.assign(globalThis, wrappers, {
  React,
  h: React.createElement,
  createPortal,
  heard,
  /** A handler that notes its event in `heard`. */
  note: ({ type, detail }) => heard.push(`${type} ${JSON.stringify(detail.changes ?? detail.value)}`),
  render(node) {
    flushSync(() => root.render(React.createElement(React.StrictMode, null, node)));
    return drawn();
  },
  /** Holds a value in state, which `answer` makes from each event of the kind `on`. `setValue` sets it too. */
  Controlled({ as = wrappers.Slider, prop = 'value', start, on = 'onChange', answer = (value) => value, ...props }) {
    const [value, setValue] = React.useState(start);
    Object.assign(globalThis, { setValue, held: value });
    const handle = (event) => {
      note(event);
      setValue((old) => answer(event.detail[prop], old));
    };
    return React.createElement(as, { ...props, [prop]: value, [on]: handle });
  },
});
