// Where a keyword takes one of several words, the runtime gets that word's position among them, from 1. It gets 0 if
// the word was left out. These are the positions for the commonest choice.

export const WORD_ON = 1;
export const WORD_OFF = 2;
