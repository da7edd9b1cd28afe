import 'detent/slider';
import { elementSlider } from '../../subject.js';

export default elementSlider('dt-slider');
