import './kit.js';
import { setWords } from 'detent';

Object.assign(globalThis, { setWords });
