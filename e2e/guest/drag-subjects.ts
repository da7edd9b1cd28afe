/**
 * Everything that can be dragged, for the suite of `drags.spec.ts`. To join it, a control needs an entry here and its
 * module in `pages/overlays.ts`.
 *
 * - `markup` shows it as `#control`, in at most 400 by 200 pixels. `start`, if any, then runs in the page.
 * - `grip` is the selector of what to press, in its middle.
 * - `read` runs in the page, and gives what a drag down and to the right changes. It is the committed value.
 * - `isNative` marks the browser's own control. It shows what is to be expected, wherever it can play the part.
 */
export const dragSubjects = [
  {
    name: 'a native slider',
    isNative: true,
    markup: '<input id="control" type="range" style="width: 400px">',
    grip: '#control',
    read: () => $('#control').valueAsNumber,
  },
  {
    name: 'a slider',
    markup: '<dt-slider id="control" style="width: 400px"></dt-slider>',
    grip: '#control >> [part=thumb]',
    read: () => $('#control').committedValue,
  },
  {
    name: 'a slider with an adopted input',
    markup: '<dt-slider id="control" style="width: 400px"><input type="range"></dt-slider>',
    grip: '#control > input',
    read: () => $('#control').committedValue,
  },
  {
    name: 'a vertical slider',
    markup: '<dt-slider id="control" orientation="vertical" value="90"></dt-slider>',
    grip: '#control >> [part=thumb]',
    read: () => $('#control').committedValue,
  },
  {
    name: 'a dial',
    markup: '<dt-dial id="control"></dt-dial>',
    grip: '#control >> [part=knob]',
    read: () => $('#control').committedValue,
  },
  {
    name: 'a dial that follows the angle',
    markup: '<dt-dial id="control" drag="circular" wrap value="1" max="10" style="width: 100px"></dt-dial>',
    grip: '#control >> [part=knob]',
    read: () => $('#control').committedValue,
  },
  {
    name: 'a pad',
    markup: '<dt-pad id="control" value="2 8" max="10" style="width: 190px"></dt-pad>',
    grip: '#control >> [part=thumb]',
    read: () => $('#control').committedValue,
  },
  {
    name: "an entry's label",
    markup: '<dt-entry id="control" type="number" label="Width" value="5" step="1" text-width="9"></dt-entry>',
    grip: '#control >> [part=label]',
    read: () => $('#control').committedValue,
  },
  {
    name: "a viewport's bar",
    markup: `<dt-viewport id="control" scrollbar="always" style="width: 300px; height: 200px">
      <div style="height: 1000px"></div></dt-viewport>`,
    grip: '#control >> [part=thumb]',
    read: () => Math.round($('#control').scrollTop / 10),
  },
  {
    name: 'a slider on a canvas',
    markup: '<canvas id="control" width="400" height="40"></canvas>',
    start: () => {
      globalThis.widget = new SliderWidget({ value: 50 });
      new Surface($('#control')).add(widget, { x: 0, y: 0, width: 400, height: 40 });
    },
    grip: '#control',
    read: () => widget.committedValue,
  },
];
