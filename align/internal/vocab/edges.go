package vocab

import (
	"unicode"
	"unicode/utf8"

	"anaphora/internal/fold"
)

// Opening classifies the start of a unit.
type Opening uint8

// The openings, and their number.
const (
	OpensPlain Opening = iota
	OpensLower
	OpensDigit
	OpensSpeech
	OpensOther
	Openings
)

// Closing classifies the end of a unit: its last stop, plus Quoted if a
// quotation closes there.
type Closing uint8

// The closings, and their number.
const (
	ClosesBare Closing = iota
	ClosesStop
	ClosesQuestion
	ClosesExclamation
	ClosesColon
	ClosesSemicolon
	ClosesComma
	ClosesOther
	Quoted
	Closings = 2 * Quoted
)

func opening(form string) Opening {
	r, _ := utf8.DecodeRuneInString(form)
	switch mark := fold.Punctuation(r); {
	case unicode.IsLower(r):
		return OpensLower
	case unicode.IsLetter(r):
		return OpensPlain
	case unicode.IsDigit(r):
		return OpensDigit
	case mark == '"' || mark == '\'' || mark == '—' || mark == '-':
		return OpensSpeech
	}
	return OpensOther
}

var stops = map[rune]Closing{
	'.': ClosesStop, '?': ClosesQuestion, '!': ClosesExclamation,
	':': ClosesColon, ';': ClosesSemicolon, ',': ClosesComma,
}

func closing(form string) Closing {
	marks, core, trail := fold.Split(form)
	if core != "" {
		marks = trail
	}
	var stop, quoted Closing
	for _, r := range marks {
		r = fold.Punctuation(r)
		if known, ok := stops[r]; ok {
			stop = known
		} else if r == '"' || r == '\'' {
			quoted = Quoted
		} else if stop == ClosesBare {
			stop = ClosesOther
		}
	}
	return stop + quoted
}

// Unit is a sentence or a clause.
type Unit struct {
	Stems     []ID
	Length    int32
	Opening   Opening
	Closing   Closing
	Paragraph bool // a paragraph ends with it
}

// Add appends a word to the unit.
func (u *Unit) Add(w *Word) {
	if len(u.Stems) == 0 {
		u.Opening = w.Opening
	}
	if w.Closing == Quoted && w.Main == None {
		u.Closing |= Quoted // a quotation mark written apart leaves the stop before it in force
	} else {
		u.Closing = w.Closing
	}
	u.Stems = append(u.Stems, w.Stems...)
	u.Length += w.Length
}
