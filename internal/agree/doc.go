// Package agree compares two annotators' versions of the same texts, and merges
// them into one.
//
// Ids mean nothing across versions, and the words may differ by corrections. So
// [Compare] lines the words up in numbered slots, and describes every annotation
// as an item made of slots. Items that both versions have are agreed. The others
// are grouped into disputes, each with all that depends on it, so that either
// version of a dispute fits into the rest.
//
// [Comparison.Merge] gives a pair in which the agreed is confirmed and the
// disputed is only suggested. An [Adjudication] reads from that pair how far each
// dispute is settled and keeps no list of decisions, so undo, saving, recovery and
// edits made anywhere in the window all count without its being told.
package agree
