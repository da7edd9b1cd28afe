import './kit.js';
import 'detent/entry';
import 'detent/slider';
