import './kit.js';
import 'detent/entry';
import 'detent/group';
import 'detent/slider';

globalThis.loadImage = () => import('detent/image');
