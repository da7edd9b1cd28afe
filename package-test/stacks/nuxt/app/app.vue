<script setup lang="ts">
// biome-ignore lint/correctness/noUnusedImports: The template uses them.
import { Entry, Group, Slider, Viewport } from 'detent/vue';
import { onMounted, reactive } from 'vue';

const state = reactive({
  isMounted: false,
  volume: 300,
  adopted: 20,
  count: 1200,
  mix: { gain: 5, note: 'kept' },
  saved: [],
});
const PERCENT = { style: 'percent' };
const save = (value) => state.saved.push(value);
const decibels = (value) => `${value} dB`;

onMounted(() => {
  state.isMounted = true;
});
</script>

<template>
  <Slider id="price" label="Price" commit="confirm" :value="[20, 80]" :save="save" :drag-range="false" />
  <Slider id="volume" v-model="state.volume" :max="1000" :step="10" :format="decibels" :disabled="false">
    <template #label>Volume</template>
  </Slider>
  <Slider id="share" label="Share" :max="1" :step="0.01" :value="0.25" :format="PERCENT" />
  <Entry v-model="state.count" type="number" label="Count" />
  <Group v-model="state.mix" commit="confirm" apply-label="Keep">
    <Slider id="gain" name="gain" label="Gain" />
  </Group>
  <Slider id="adopting" label="Adopting"><input v-model.number="state.adopted" type="range" /></Slider>
  <button type="button" @click="state.adopted = 90">Raise</button>
  <Viewport style="height: 2em"><p style="height: 9em">Notes</p></Viewport>
  <output>{{ JSON.stringify(state) }}</output>
</template>
