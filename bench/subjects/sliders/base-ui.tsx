import { Slider } from '@base-ui/react/slider';
import { reactSlider } from '../../react-subject.js';

export default reactSlider(({ value, onChange }) => (
  <Slider.Root value={value} onValueChange={onChange}>
    <Slider.Control className="control">
      <Slider.Track className="track">
        <Slider.Indicator className="fill" />
        <Slider.Thumb className="thumb" aria-label="Level" />
      </Slider.Track>
    </Slider.Control>
  </Slider.Root>
));
