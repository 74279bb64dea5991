package xmlio

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/model"
)

// idOrder is the order in which ids are written.
var idOrder = [keys]key{
	keyCompound, keyClause, keyOther, keyRelation, keyClauseBead, keyPhrase, keyPhraseBead,
	keyEnd, keySentence, keySentenceBead,
}

var noExtra model.Extra

func (w *writer) word(r *record) {
	extra := r.Extra
	if extra == nil {
		extra = &noExtra
	}
	w.foreignLine(extra.Before, inRoot)
	start := len(w.buf)
	w.names = w.names[:0]
	w.text("<" + wordName)
	w.anyAttr("w", r.Form)
	if len(r.Form) > maxFormBytes/utf8.UTFMax && len(permitted(r.Form)) > maxFormBytes {
		w.refuse(errForm)
	}
	w.attr("l", r.Lemma)
	w.attr("pos", r.Tag)
	for _, k := range idOrder {
		if r.ids[k] != "" {
			w.anyAttr(keyNames[k], r.ids[k])
		}
	}
	w.links(r.links)
	w.statuses(r, extra.Attrs)
	w.attr("no", strings.Join(extra.Declined, " "))
	w.flag("nsp", r.NoSpace)
	w.flag("par", r.ParagraphEnd)
	w.flag("lit", r.Literal)
	w.flag("rev", r.Review)
	w.stamp("u", "t", r.Annotated)
	w.stamp("al_u", "al_t", r.Aligned)
	for _, a := range extra.Attrs {
		if understood(a) {
			a.Name = "_" + a.Name
		}
		if a.Name != "auto" && a.Name != "null" {
			w.keptAttr(a)
		}
	}
	if extra.Inside == "" {
		w.endTag(start, "/>")
	} else {
		w.endTag(start, ">")
		w.inside(extra.Inside)
		w.text("</" + wordName + ">")
	}
	w.text("\n")
}

// understood reports whether an attribute that a caller gave as another tool's
// would be read back as annotation. The ids that reading sets aside may stay.
func understood(a model.Attr) (known bool) {
	switch a.Name {
	case "l", "pos", "p", "cl", "cl2", "m", "ph", "w_al", "no", "u", "al_u":
		known = true
	case "e", "nsp", "par", "lit", "rev":
		_, known = flag([]byte(a.Value))
	case "t", "al_t":
		_, known = seconds([]byte(a.Value))
	}
	return known
}

func (w *writer) links(links []model.Link) {
	for _, l := range links {
		w.list = append(w.nextItem(), l.Seat.Bead...)
		if l.Fuzzy {
			w.list = append(w.list, fuzzySuffix...)
		}
		if l.Seat.Null {
			w.list = append(w.list, nullSuffix...)
		}
		if l.Seat.Suggested {
			w.list = appendConfidence(w.list, l.Seat.Confidence)
		}
	}
	w.endList("w_al")
}

// statuses writes auto and null.
func (w *writer) statuses(r *record, kept []model.Attr) {
	for k := range autoKeys {
		if r.status[k].Suggested {
			w.list = appendStatus(w.nextItem(), k, r.status[k])
		}
	}
	w.keptItems("auto", r, kept)
	for k := range autoKeys {
		if r.null[k] {
			w.list = append(w.nextItem(), keyNames[k]...)
		}
	}
	w.keptItems("null", r, kept)
}

// keptItems ends a list with the items that were set aside. One that speaks of a
// bead id which was set aside goes with that id, or it would pass to another bead.
func (w *writer) keptItems(list string, r *record, kept []model.Attr) {
	for _, a := range kept {
		if a.Name != list {
			continue
		}
		for item := range strings.FieldsFuncSeq(a.Value, func(c rune) bool { return c <= ' ' }) {
			name, _, _ := strings.Cut(item, ":")
			k := keyOf(name)
			if !k.isBead() || r.ids[k] == "" && slices.ContainsFunc(kept, func(a model.Attr) bool { return a.Name == name }) {
				w.list = append(w.nextItem(), item...)
			}
		}
	}
	w.endList(list)
}

func (w *writer) nextItem() []byte {
	if len(w.list) > 0 {
		return append(w.list, ' ')
	}
	return w.list
}

func (w *writer) endList(name string) {
	if len(w.list) > 0 {
		writeAttr(w, name, w.list)
		w.list = w.list[:0]
	}
}

func appendStatus(b []byte, k key, status model.Status) []byte {
	b = append(b, keyNames[k]...)
	if status.Confidence > 0 {
		b = appendConfidence(b, status.Confidence)
	}
	return b
}

func appendConfidence(b []byte, confidence float32) []byte {
	return strconv.AppendFloat(append(b, ':'), float64(confidence), 'f', -1, 32)
}

func (w *writer) flag(name string, set bool) {
	if set {
		w.anyAttr(name, yes)
	}
}

func (w *writer) stamp(by, at string, stamp *model.Stamp) {
	if stamp == nil {
		return
	}
	w.attr(by, stamp.By)
	if stamp.At != 0 {
		w.list = strconv.AppendInt(w.list, stamp.At, 10)
		w.endList(at)
	}
}

// attr writes an attribute unless it is empty.
func (w *writer) attr(name, value string) {
	if value != "" {
		w.anyAttr(name, value)
	}
}

func (w *writer) anyAttr(name, value string) { writeAttr(w, name, value) }

func writeAttr[T string | []byte](w *writer, name string, value T) {
	w.names = append(w.names, name)
	b := append(append(append(w.buf, ' '), name...), '=', '"')
	w.buf = append(appendEscaped(b, value), '"')
}

// keptAttr writes another tool's attribute, unless an edit has given the word
// one of that name. A name that XML does not allow is respelled.
func (w *writer) keptAttr(a model.Attr) {
	if a.Name == "" || plainName(a.Name, 0) < len(a.Name) && !w.parser.validName(a.Name) {
		a.Name = "_" + strings.Map(func(r rune) rune {
			if r < utf8.RuneSelf && classes[r]&(nameStart|nameRest) != 0 {
				return r
			}
			return '_'
		}, a.Name)
	}
	if len(w.names) <= maxAttrs && !slices.Contains(w.names, a.Name) {
		w.anyAttr(a.Name, a.Value)
	}
}

func (p *parser) validName(name string) bool {
	if prefix := plainName(name, 0); prefix > 0 && prefix+1 < len(name) && name[prefix] == ':' && plainName(name, prefix+1) == len(name) {
		return true
	}
	attrs, err := p.tag(piece{emptyTag, []byte("<x " + name + `=""/>`)})
	return err == nil && len(attrs) == 1 && string(attrs[0].name) == name
}

// escapes are the canonical ones: a raw tab or line end would be read as a space.
var escapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\t", "&#x9;", "\n", "&#xA;", "\r", "&#xD;")

func appendEscaped[T string | []byte](b []byte, value T) []byte {
	var seen byte
	for i := range len(value) {
		seen |= classes[value[i]]
	}
	start := len(b)
	b = append(b, value...)
	if seen&(ampersand|unfit|shunned) == 0 && (seen&wide == 0 || validWide(b[start:], seen)) {
		return b
	}
	return append(b[:start], escapes.Replace(permitted(string(value)))...)
}

// permitted replaces what XML cannot hold.
func permitted(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case !forbidden(r):
			return r
		case unicode.IsSpace(r):
			return ' '
		}
		return utf8.RuneError
	}, text)
}
