import './kit.js';
import 'detent/slider';
