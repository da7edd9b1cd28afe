import 'detent/looks/compact';
import { elementSlider } from '../../subject.js';

export default elementSlider('dt-slider', { look: 'compact', label: 'Level', 'show-value': 'text' });
