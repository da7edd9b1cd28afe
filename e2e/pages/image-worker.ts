import * as library from 'detent/image';
import { checkFiles } from '../image/suite/files.js';
import { runGroup } from '../image/suite/index.js';

self.onmessage = async ({ data }) => postMessage(await { runGroup, checkFiles }[data.call](library, data.argument));
