import '../layout/highlightText.ts';

// What only a page with a pin on text or on a gap needs.
export { finerLocators } from '../anchor/kinds/finerLocators.ts';
