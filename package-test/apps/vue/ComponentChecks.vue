<script setup lang="ts">
import type { SliderElement, SliderValue } from 'detent';
// biome-ignore lint/correctness/noUnusedImports: The template uses them.
import { Entry, Group, Slider, Viewport } from 'detent/vue';
import { ref } from 'vue';
import { exactly } from '../exactly.js';

const isSliderValue = exactly<SliderValue>();
const price = ref([20, 80]);
const title = ref('');
const mix = ref({ gain: 5 });
const element: SliderElement = new Slider().$el;
</script>

<template>
  <Slider v-model.lazy="price" drag-range :min-gap="5" @change="(event) => isSliderValue(event.detail.value)">
    <template #label>Price</template>
  </Slider>
  <Entry v-model="title" class="wide" label="Title" />
  <Group v-model="mix" commit="confirm"><Slider name="gain" /></Group>
  <!-- @vue-expect-error no such policy -->
  <Slider commit="never" />
  <!-- @vue-expect-error no such axis -->
  <Viewport axis="z" />
</template>
