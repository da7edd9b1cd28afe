import { Dial, Entry, Group, Pad, Slider, Viewport } from 'detent/react';

/** A server component, with a mark after each control by which a shift is measured. */
export default function Panel() {
  const controls = [
    <Slider key="volume" id="volume" label="Volume" hint="Of the speakers" className="accent-[#e11d48]" />,
    <Slider key="price" label="Price" defaultValue={[20, 80]} showValue="tooltip" className="mt-4 w-64" />,
    <Slider key="fader" aria-label="Fader" orientation="vertical" className="h-24" />,
    <Slider key="wide" label="Only on a wide screen" className="hidden 2xl:block" />,
    <Dial key="tone" label="Tone" hint="Low to high" />,
    <Dial key="drive" label="Drive" className="w-32" />,
    <Pad key="place" label="Place" hint="In the room" />,
    <Pad key="small" label="Small" className="w-24" />,
    <Entry key="title" label="Title" hint="As it is printed" className="max-w-40" />,
    <Group key="mix" commit="confirm" className="flex flex-col gap-4">
      <Slider name="gain" label="Gain" />
      <Entry name="count" type="number" label="Count" />
    </Group>,
    <Viewport key="notes" scrollbar="always" className="h-12">
      <p data-mark>Notes</p>
    </Viewport>,
  ];
  return controls.map((control) => (
    <div key={control.key}>
      {control}
      <span data-mark>Next</span>
    </div>
  ));
}
