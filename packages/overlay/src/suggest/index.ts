import { adoptStyles } from '../host/host.ts';
import { suggestStyles } from './styles.ts';

adoptStyles(suggestStyles);

export { currentSuggestion, endSuggestion, suggestionEditor } from './editor.ts';
export { suggestionView } from './suggestionView.ts';
