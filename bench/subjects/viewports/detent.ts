import 'detent/viewport';
import { scrollArea } from '../../subject.js';

export default scrollArea('dt-viewport');
