import './kit.js';
import 'detent';
