import 'detent/slider';
import { fromMarkup, groupOf } from '../../members.js';

export default groupOf((name) => fromMarkup(`<dt-slider name="${name}" aria-label="Level"></dt-slider>`, 'value', 70));
