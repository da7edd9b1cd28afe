import { Group, Slider, Viewport } from 'detent/react';
import type { SliderElement } from 'detent/slider';
import { useEffect, useRef, useState, version } from 'react';
import { type Order, OrderForm } from './order-form.js';

export function App() {
  const slider = useRef<SliderElement>(null);
  const [hydrated, setHydrated] = useState({});
  const [volume, setVolume] = useState(30);
  const [commits, setCommits] = useState(0);
  const [mix, setMix] = useState({ gain: 5 });
  const [scrolled, setScrolled] = useState(false);
  const [sent, setSent] = useState<Order>();
  useEffect(() => setHydrated({ react: version, ref: slider.current?.localName }), []);

  return (
    <>
      <Slider
        id="volume"
        ref={slider}
        label="Volume"
        className="wide"
        value={volume}
        format={(value) => `${value} dB`}
        onChange={({ detail }) => {
          setCommits((count) => count + 1);
          if (detail.value <= 60) setVolume(detail.value);
        }}
      />
      <Group commit="confirm" values={mix} onCommit={(event) => setMix(event.detail.values)}>
        <Slider id="gain" name="gain" label="Gain" marks={[{ value: 50, label: 'Unity' }]} />
      </Group>
      <Viewport style={{ height: 50 }} onScrolled={() => setScrolled(true)}>
        <p style={{ height: 200 }}>Notes</p>
      </Viewport>
      <OrderForm onSend={setSent} />
      <output>{JSON.stringify({ ...hydrated, volume, commits, mix, scrolled, sent })}</output>
    </>
  );
}
