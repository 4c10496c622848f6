export { currentSuggestion, endSuggestion, suggestionEditor } from './editor.ts';
export { suggestionView } from './suggestionView.ts';
