import './kit.js';
import * as library from 'detent/image';
import { checkFiles } from '../image/suite/files.js';
import { runGroup } from '../image/suite/index.js';

/** Calls `runGroup` or `checkFiles` in a worker. */
function inWorker(call, argument) {
  const worker = new Worker(new URL('image-worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage({ call, argument });
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  }).finally(() => worker.terminate());
}

Object.assign(globalThis, { library, runGroup, checkFiles, inWorker });
