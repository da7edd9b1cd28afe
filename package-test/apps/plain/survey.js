// A state may pass in an instant, so each is noted as it is added.
const statesByTag = {};
const { attachInternals } = HTMLElement.prototype;

HTMLElement.prototype.attachInternals = function () {
  const internals = attachInternals.call(this);
  const add = internals.states.add.bind(internals.states);
  internals.states.add = (state) => {
    statesByTag[this.localName] = [...(statesByTag[this.localName] ?? []), state];
    return add(state);
  };
  return internals;
};

/** For each tag, the parts and slots that its elements have now, and the states that they have had. */
globalThis.survey = () => {
  const hosts = [...document.querySelectorAll('*')].filter((element) => element.shadowRoot);
  const unique = (names) => [...new Set(names)].sort();
  const entries = Object.entries(Object.groupBy(hosts, (host) => host.localName)).map(([tag, elements]) => {
    const inside = (selector) => elements.flatMap((element) => [...element.shadowRoot.querySelectorAll(selector)]);
    const parts = unique(inside('[part]').flatMap((element) => [...element.part]));
    return [tag, { parts, slots: unique(inside('slot').map((slot) => slot.name)), states: unique(statesByTag[tag]) }];
  });
  return Object.fromEntries(entries);
};
