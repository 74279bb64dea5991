package model

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// EmptyForm is the form of an empty word: the marker of a clause that has no
// written connective.
const EmptyForm = "===="

// Word is one word with its punctuation attached.
type Word struct {
	Form, Lemma, Tag string
	// Annotated and Aligned say who last annotated the word, and who last aligned
	// a unit whose bead id is written on it. Either may be nil.
	Annotated, Aligned *Stamp
	// Extra is nil for most words.
	Extra *Extra

	NoSpace      bool // no space follows
	ParagraphEnd bool
	Literal      bool // the form is EmptyForm, but it is real text
	Review       bool // changed by a revision of the text, and not looked at since
	Kept         bool // an empty word that stays even when no marker uses it
}

// Stamp records who did something and when, in Unix seconds. Zero is unknown.
type Stamp struct {
	By string
	At int64
}

// Extra is what few words have: declined suggestions and other tools' data.
type Extra struct {
	// Declined lists what is not to be suggested here again: "e" (a sentence
	// end), "p", "cl", "ph", "m", or a bead attribute's name, a colon and a digest
	// of the bead's members.
	Declined []string
	// Attrs are attributes with no place in the model, in file order.
	Attrs []Attr
	// Before and Inside are the raw XML that precedes the word's element, and
	// that the element contains.
	Before, Inside string
}

// Attr is an XML attribute that is kept without being understood.
type Attr struct {
	Name, Value string
}

// Empty reports whether w is an empty word, which never counts as text.
func (w Word) Empty() bool { return w.Form == EmptyForm && !w.Literal }

// Declined reports whether a person turned down the named suggestion here.
func (w Word) Declined(what string) bool {
	return w.Extra != nil && slices.Contains(w.Extra.Declined, what)
}

// editExtra changes a copy of w.Extra, which older versions of w may share.
func (w *Word) editExtra(change func(*Extra)) {
	var x Extra
	if w.Extra != nil {
		x = *w.Extra
		x.Declined, x.Attrs = slices.Clone(x.Declined), slices.Clone(x.Attrs)
	}
	change(&x)
	w.Extra = &x
	if len(x.Declined)+len(x.Attrs)+len(x.Before)+len(x.Inside) == 0 {
		w.Extra = nil
	}
}

// checkText refuses what XML 1.0 cannot hold, so that no edit can make a file
// that will not open.
func checkText(what, text string) error {
	if !utf8.ValidString(text) {
		return fmt.Errorf("the %s %q is not valid UTF-8", what, text)
	}
	at := strings.IndexFunc(text, func(r rune) bool {
		return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
	})
	if at >= 0 {
		r, _ := utf8.DecodeRuneInString(text[at:])
		return fmt.Errorf("the %s %q has the control character %U, which XML cannot hold", what, text, r)
	}
	return nil
}
