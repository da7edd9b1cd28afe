<script setup lang="ts">
import type { GroupValues, SliderValue } from 'detent';
import { exactly } from '../exactly.js';

const isSliderValue = exactly<SliderValue>();
const isGroupValues = exactly<GroupValues>();
</script>

<template>
  <dt-slider :tick-labels="['Off', 'On']" @change="(event) => isSliderValue(event.detail.value)" />
  <dt-group commit="confirm" @commit="(event) => isGroupValues(event.detail.values)">Content</dt-group>
  <!-- @vue-expect-error no such policy -->
  <dt-slider commit="never" />
  <!-- @vue-expect-error no such attribute -->
  <dt-entry colour="red" />
  <!-- @vue-expect-error no such axis -->
  <dt-viewport axis="z" />
</template>
