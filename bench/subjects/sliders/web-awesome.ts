import '@awesome.me/webawesome/dist/components/slider/slider.js';
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import { elementSlider } from '../../subject.js';

export default elementSlider('wa-slider');
