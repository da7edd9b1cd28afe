import 'range-slider-element';
import 'range-slider-element/style.css';
import { elementSlider } from '../../subject.js';

export default elementSlider('range-slider');
