import { groupOf, nativeField } from '../../members.js';

export default groupOf(nativeField);
