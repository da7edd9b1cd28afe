import { Slider, SliderFill, SliderThumb, SliderTrack } from 'react-aria-components';
import { reactSlider } from '../../react-subject.js';

export default reactSlider(({ value, onChange }) => (
  <Slider className="control" aria-label="Level" value={value} onChange={onChange}>
    <SliderTrack className="track">
      <SliderFill className="fill" />
      <SliderThumb className="thumb" />
    </SliderTrack>
  </Slider>
));
