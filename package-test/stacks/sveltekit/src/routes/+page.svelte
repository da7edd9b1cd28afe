<script lang="ts">
import 'detent';
import 'detent/preflight.css';
import type { SliderValue } from 'detent';
// biome-ignore lint/correctness/noUnusedImports: The template uses it.
import { attributes } from 'detent/svelte';
import { onMount } from 'svelte';

let price = $state<SliderValue>([20, 80]);
let saved = $state<SliderValue[]>([]);
let isLocked = $state(false);
let isMounted = $state(false);

onMount(() => {
  isMounted = true;
});
</script>

<dt-slider
  id="price"
  label="Price"
  commit="confirm"
  {...attributes({
    value: price,
    format: { style: 'currency', currency: 'EUR' },
    dragRange: false,
    disabled: isLocked,
    save: (value) => saved.push(value),
  })}
  onchange={(event) => (price = event.detail.value)}
></dt-slider>
<dt-slider id="volume" label="Volume" value="30" {...attributes({ format: (value) => `${value} dB` })}></dt-slider>
<dt-slider id="size" label="Size" max="1" {...attributes({ value: null, tickLabels: ['Small', 'Large'] })}></dt-slider>
<button type="button" onclick={() => ([price, isLocked] = [[0, 100], true])}>Lock</button>
<output>{JSON.stringify({ isMounted, price, saved })}</output>
