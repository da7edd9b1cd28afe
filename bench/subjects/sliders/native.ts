import { elementSlider } from '../../subject.js';

export default elementSlider('input', { type: 'range' });
