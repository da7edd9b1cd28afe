import 'detent/entry';
import { fromMarkup, groupOf } from '../../members.js';

export default groupOf((name) => fromMarkup(`<dt-entry name="${name}" aria-label="Name"></dt-entry>`, 'value', 'two'));
