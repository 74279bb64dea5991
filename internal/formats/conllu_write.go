package formats

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"anaphora/internal/formats/tokens"
	"anaphora/model"
)

var universalTags = strings.Fields("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X")

func writeCoNLLU(x *Export) []output {
	return x.eachText(".conllu", func(w sink, side model.Side) error {
		fmt.Fprintf(w, "# global.columns = %s %s\n", conllColumns, clauseColumn)
		if lang := x.lang(side); lang != "" {
			fmt.Fprintf(w, "# lang = %s\n", oneLine(lang))
		}
		clauses, paragraph := 0, true
		for _, s := range x.pair.Text(side).All() {
			if x.shows(s) && len(s.Real()) > 0 {
				if paragraph {
					w.put("# newpar\n")
				}
				conllWriter{w, s, clauses}.sentence()
				clauses, paragraph = clauses+len(s.Clauses), false
			}
			paragraph = paragraph || endsParagraph(s)
		}
		return nil
	})
}

// conllWriter writes one sentence, whose clauses are numbered on from before.
type conllWriter struct {
	w      sink
	s      *model.Sentence
	before int
}

func (c conllWriter) sentence() {
	fmt.Fprintf(c.w, "# sent_id = %s\n# text = %s\n", oneLine(c.s.ID), oneLine(c.s.Text()))
	if c.s.Seat.Bead != "" {
		fmt.Fprintf(c.w, "# bead = %s\n", seatValue(c.s.Seat))
	}
	if c.s.End.Suggested {
		fmt.Fprintf(c.w, "# end = %s\n", statusWord(c.s.End))
	}
	described := make([]bool, len(c.s.Clauses))
	real, id := c.s.Real(), 0
	for n, at := range real {
		word, clause := c.s.Words[at], c.s.GroupOf(model.ClauseLevel, at)
		parts, core := tokensOf(oneLine(word.Form), n == len(real)-1)
		for k, form := range parts {
			lemma, upos, xpos, label := form, "PUNCT", "", ""
			var misc []string
			if k == core {
				if lemma, upos = word.Lemma, word.Tag; !slices.Contains(universalTags, upos) {
					upos, xpos = "", upos
				}
				if m := c.s.MarkerOf(at); m >= 0 && c.markerValue(c.s.Markers[m]) != "" {
					misc = append(misc, miscMarker+"="+c.markerValue(c.s.Markers[m]))
				}
			}
			if clause >= 0 {
				if label = c.name(clause); !described[clause] {
					description, more := c.describe(clause)
					label, misc, described[clause] = label+":"+description, append(misc, more...), true
				}
			}
			if k < len(parts)-1 || word.NoSpace {
				misc = append(misc, "SpaceAfter=No")
			}
			id++
			fmt.Fprint(c.w, id)
			for _, cell := range []string{form, lemma, upos, xpos, "", "", "", "", strings.Join(misc, "|"), label} {
				c.w.put("\t" + cmp.Or(strings.TrimSpace(oneLine(cell)), "_"))
			}
			c.w.put("\n")
		}
	}
	c.w.put("\n")
}

// tokensOf parts a word from the punctuation around it, and says which part is
// the word. Inside a sentence a stop is an abbreviation's, and an apostrophe an elision's.
func tokensOf(form string, last bool) (parts []string, core int) {
	if tokens.Punctuation(form) {
		return []string{form}, 0
	}
	start := len(form) - len(strings.TrimLeftFunc(form, unicode.IsPunct))
	end := len(strings.TrimRightFunc(form, unicode.IsPunct))
	if rest := form[end:]; !last && strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, "..") || rest == "'" && start == 0 {
		end++
	}
	marks := func(run string) (each []string) {
		for _, r := range run {
			if n := len(each); n > 0 && strings.HasSuffix(each[n-1], string(r)) && (r == '.' || r == '-') {
				each[n-1] += string(r)
			} else {
				each = append(each, string(r))
			}
		}
		return each
	}
	lead := marks(form[:start])
	return slices.Concat(lead, []string{form[start:end]}, marks(form[end:])), len(lead)
}

func (c conllWriter) name(clause int) string { return fmt.Sprint("C", c.before+clause+1) }

// markerValue is empty for a marker that points outside its sentence.
func (c conllWriter) markerValue(m model.Marker) string {
	other := c.s.ClauseByID(m.Other)
	if other < 0 {
		return ""
	}
	value := c.name(other) + ":" + url.QueryEscape(m.Relation)
	if m.Status.Suggested {
		value += ":" + statusWord(m.Status)
	}
	return value
}

func seatValue(seat model.Seat) string {
	if !seat.Suggested {
		return url.QueryEscape(seat.Bead)
	}
	return strings.TrimSuffix(url.QueryEscape(seat.Bead)+":"+statusWord(seat.Status)+":"+confidenceOf(seat.Status), ":")
}

// describe returns what a clause's first word carries in the clause column and in MISC.
func (c conllWriter) describe(clause int) (description string, misc []string) {
	g := c.s.Clauses[clause]
	var empties []string
	for _, m := range c.s.Markers {
		if c.s.GroupOf(model.ClauseLevel, m.Words[0]) != clause || c.markerValue(m) == "" {
			continue
		}
		var connective []string
		for _, w := range m.Words {
			if word := c.s.Words[w]; word.Empty() {
				empties = append(empties, c.markerValue(m))
			} else {
				connective = append(connective, strings.ReplaceAll(trimMarks(word.Form), ";", ""))
			}
		}
		if description != "" {
			continue
		}
		if description = "SUB;head="; m.Relation == model.Coordination {
			description = "COORD;coord="
		}
		if description += c.name(c.s.ClauseByID(m.Other)); len(connective) > 0 {
			// The id is one in ClauseSplitter's own list of conjunctions, which we lack.
			description += ";conj=_:" + strings.Join(connective, "_")
		}
	}
	if g.Seat.Bead != "" {
		misc = append(misc, miscBead+"="+seatValue(g.Seat))
	}
	if g.Status.Suggested {
		misc = append(misc, miscStatus+"="+statusWord(g.Status))
	}
	if len(empties) > 0 {
		misc = append(misc, miscEmpty+"="+strings.Join(empties, ","))
	}
	return cmp.Or(description, "MAIN"), misc
}
