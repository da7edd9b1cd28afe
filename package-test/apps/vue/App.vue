<script setup lang="ts">
import { reactive, ref } from 'vue';

const state = reactive({
  volume: 300 as number | null,
  price: [20, 80],
  title: '',
  count: null as number | null,
  commits: 0,
});
const isLocked = ref(false);

function lock() {
  Object.assign(state, { volume: null, price: [0, 100] });
  isLocked.value = true;
}
</script>

<template>
  <dt-slider
    id="volume"
    v-model="state.volume"
    label="Volume"
    :max="1000"
    step="10"
    :disabled="isLocked"
    :format="(value) => `${value} dB`"
    @change="state.commits++"
  />
  <dt-slider id="price" v-model.lazy="state.price" label="Price" commit="confirm" :drag-range="false" />
  <dt-entry v-model="state.title" label="Title" />
  <dt-entry v-model="state.count" type="number" label="Count" />
  <button type="button" @click="lock">Lock</button>
  <output>{{ JSON.stringify(state) }}</output>
</template>
