// Taken whole, so that the bundler makes no separate file of the parts that both use.
import '../components/pinLayer.ts';
import '../layout/highlightText.ts';

// What only a page with a pin on text or on a gap needs.
export { finerLocators } from '../anchor/kinds/finerLocators.ts';
