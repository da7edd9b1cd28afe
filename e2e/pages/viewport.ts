import './kit.js';
import 'detent/slider';
import 'detent/viewport';
