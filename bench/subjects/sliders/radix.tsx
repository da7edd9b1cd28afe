import { Range, Root, Thumb, Track } from '@radix-ui/react-slider';
import { reactSlider } from '../../react-subject.js';

export default reactSlider(({ value, onChange }) => (
  <Root className="control" value={[value]} onValueChange={([next]) => onChange(next as number)}>
    <Track className="track">
      <Range className="fill" />
    </Track>
    <Thumb className="thumb" aria-label="Level" />
  </Root>
));
