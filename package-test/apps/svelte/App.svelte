<script lang="ts">
import type { EntryValue, SliderElement, SliderValue } from 'detent';
import { writable } from 'svelte/store';

const price = writable([20, 80]);
let slider = $state<SliderElement>();
let volume = $state<SliderValue>(300);
let title = $state<EntryValue>('');
let isLocked = $state(false);

function lock() {
  volume = 0;
  price.set([0, 100]);
  isLocked = true;
}
</script>

<dt-slider
  id="volume"
  bind:this={slider}
  label="Volume"
  value={volume}
  max={1000}
  step="10"
  disabled={isLocked}
  format={(value) => `${value} dB`}
  onchange={(event) => (volume = event.detail.value)}
></dt-slider>
<dt-slider id="price" label="Price" drag-range={false} {@attach (element) => element.bind(price)}></dt-slider>
<dt-entry label="Title" value={title} oninput={(event) => (title = event.detail.value)}></dt-entry>
<button type="button" onclick={lock}>Lock</button>
<output>{JSON.stringify({ volume, shown: $slider?.value, price: $price, title })}</output>
