import '@material/web/slider/slider.js';
import { elementSlider } from '../../subject.js';

export default elementSlider('md-slider');
