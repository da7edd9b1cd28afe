import './kit.js';
import { findFault } from '../write-path/commands.js';

Object.assign(globalThis, { findFault });
