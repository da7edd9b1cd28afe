import * as library from 'detent';
import './canvas-slider.js';
import * as theStage from './stage.js';

declare global {
  var stage: typeof theStage;
  var detent: typeof library;
}

Object.assign(globalThis, { stage: theStage, detent: library });

async function takeTasks(): Promise<never> {
  let outcome = {};
  for (;;) {
    const task = await (await fetch('/task', { method: 'POST', body: JSON.stringify(outcome) })).text();
    try {
      outcome = { value: await new Function(`return ${task}`)() };
    } catch (error) {
      outcome = { error: String(error) };
    }
  }
}

takeTasks();
