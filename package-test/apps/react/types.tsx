import type { SliderElement, SliderValue } from 'detent';
import { Entry, Group, Slider, Viewport } from 'detent/react';
import { exactly } from '../exactly.js';

declare const list: number[];
declare const pair: [number, number];
declare const answer: number | null;

export const right = (
  <>
    <Slider onChange={(event) => exactly<number>()(event.detail.value)} />
    <Slider value={5} onInput={(event) => exactly<number>()(event.detail.value)} />
    <Slider value={list} onChange={(event) => exactly<number[]>()(event.detail.value)} />
    <Slider defaultValue={pair} onEditEnd={(event) => exactly<[number, number]>()(event.detail.value)} />
    <Slider value={answer} onChange={(event) => exactly<number | null>()(event.detail.value)} />
    <Slider ref={(element) => exactly<SliderElement | null>()(element)} />
    <Entry icon="search" />
    <Entry value="text" onChange={(event) => exactly<string>()(event.detail.value)} />
    <Entry type="number" onChange={(event) => exactly<number | null>()(event.detail.value)} />
    <Group values={{ gain: 1 }} onCommit={(event) => exactly<number>()(event.detail.values.gain)} />
    <dt-slider show-value="text" max="10" onchange={(event) => exactly<SliderValue>()(event.detail.value)} />
  </>
);

export const wrong = (
  <>
    {/* @ts-expect-error: no such policy */}
    <Slider commit="never" />
    {/* @ts-expect-error: a slider's value is no text */}
    <Slider value="5" />
    {/* @ts-expect-error: a number needs type="number" */}
    <Entry value={5} />
    {/* @ts-expect-error: no such axis */}
    <Viewport axis="z" />
    {/* @ts-expect-error: no such way to show it */}
    <dt-slider show-value="loudly" />
  </>
);
