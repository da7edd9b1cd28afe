import './kit.js';
import 'detent/preflight.css';

// Nothing is defined until a test asks for it.
globalThis.load = () => import('detent/bundle');
