import './kit.js';
import 'detent/viewport';
