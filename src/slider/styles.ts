import { controlCss } from '../dom/control-styles.js';
import { Styles } from '../dom/styles.js';
import { thumbCss } from '../thumbs/styles.js';
import { layersCss } from './styles-layers.js';
import { layoutCss } from './styles-layout.js';
import { paintCss } from './styles-paint.js';

/** The default look, on top of which every other look is laid. */
export const sliderStyles: Styles = new Styles(controlCss + layoutCss + thumbCss + paintCss + layersCss);
