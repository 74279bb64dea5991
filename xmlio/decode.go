package xmlio

import (
	"bytes"
	"errors"
	"math"
	"strconv"

	"anaphora/model"
)

// decoder turns attributes into records. It keeps one copy of each string and
// stamp, which more than halves the memory of a book.
type decoder struct {
	record  record
	lastIDs [keys]string
	strings map[string]string
	stamps  map[model.Stamp]*model.Stamp
	// The last stamps and their times as written: of annotation, and of alignment.
	lastStamps [2]struct {
		stamp *model.Stamp
		at    []byte
	}
}

// word returns a record that is good until the next call.
func (d *decoder) word(attrs []attr) (*record, error) {
	r := &d.record
	*r = record{}
	var by, at [2][]byte
	hasForm := false
	for _, a := range attrs {
		known := true
		switch string(a.name) {
		case "w":
			r.Form, hasForm = d.intern(a.value), true
		case "l":
			r.Lemma = d.intern(a.value)
		case "pos":
			r.Tag = d.intern(a.value)
		case "u":
			by[0] = a.value
		case "al_u":
			by[1] = a.value
		case "t":
			at[0], known = seconds(a.value)
		case "al_t":
			at[1], known = seconds(a.value)
		case "nsp":
			r.NoSpace, known = flag(a.value)
		case "par":
			r.ParagraphEnd, known = flag(a.value)
		case "lit":
			r.Literal, known = flag(a.value)
		case "rev":
			r.Review, known = flag(a.value)
		case "auto", "null", "no", "w_al":
			d.list(a)
		default:
			known = d.id(keyOf(a.name), a.value)
		}
		if !known {
			r.setAside(d.intern(a.name), d.intern(a.value))
		}
	}
	switch {
	case !hasForm:
		return nil, errors.New("a <word> has no attribute w, which holds its form")
	case len(r.Form) > maxFormBytes:
		return nil, errForm
	}
	r.Annotated, r.Aligned = d.stamp(0, by[0], at[0]), d.stamp(1, by[1], at[1])
	return r, nil
}

func (d *decoder) id(k key, value []byte) (known bool) {
	switch {
	case k == keys:
		return false
	case k == keyEnd:
		ends, known := flag(value)
		if ends {
			d.record.ids[k] = yes
		}
		return known
	case k == keyRelation:
		d.lastIDs[k] = d.intern(value)
	case d.lastIDs[k] != string(value):
		d.lastIDs[k] = string(value)
	}
	d.record.ids[k] = d.lastIDs[k]
	return true
}

func (d *decoder) list(a attr) {
	r := &d.record
	var unknown [][]byte
	for rest := a.value; len(rest) > 0; {
		var item []byte
		item, rest = firstItem(rest)
		if len(item) == 0 {
			continue
		}
		switch string(a.name) {
		case "no":
			r.extra().Declined = append(r.extra().Declined, d.intern(item))
		case "w_al":
			r.links = append(r.links, parseLink(item))
		case "null":
			if k := keyOf(item); k.isBead() {
				r.null[k] = true
			} else {
				unknown = append(unknown, item)
			}
		default:
			name, number, _ := bytes.Cut(item, []byte(":"))
			if k := keyOf(name); k < autoKeys {
				r.status[k] = parseStatus(number)
			} else {
				unknown = append(unknown, item)
			}
		}
	}
	if len(unknown) > 0 {
		r.setAside(d.intern(a.name), d.intern(bytes.Join(unknown, []byte(" "))))
	}
}

func firstItem(list []byte) (item, rest []byte) {
	for i, c := range list {
		if isSpace(c) {
			return list[:i], list[i+1:]
		}
	}
	return list, nil
}

func parseStatus(number []byte) model.Status {
	confidence, ok := parseConfidence(number)
	if ok && confidence == 0 {
		return model.Suggestion(0) // the model's 0 means "none given"
	}
	return model.Status{Suggested: true, Confidence: confidence}
}

func parseConfidence(number []byte) (float32, bool) {
	if len(number) == 0 {
		return 0, false
	}
	f, err := strconv.ParseFloat(string(number), 32)
	if err != nil || math.IsNaN(f) {
		return 0, false
	}
	return float32(min(max(f, 0), 1)), true
}

// parseLink reads from the right, since an id is opaque and may hold a colon.
func parseLink(item []byte) model.Link {
	var l model.Link
	if i := bytes.LastIndexByte(item, ':'); i > 0 {
		if confidence, ok := parseConfidence(item[i+1:]); ok {
			l.Seat.Status, item = model.Status{Suggested: true, Confidence: confidence}, item[:i]
		}
	}
	strip := func(suffix string) bool {
		id, found := bytes.CutSuffix(item, []byte(suffix))
		if found = found && len(id) > 0; found {
			item = id
		}
		return found
	}
	l.Seat.Null = strip(nullSuffix)
	l.Fuzzy = strip(fuzzySuffix)
	l.Seat.Bead = string(item)
	return l
}

func flag(value []byte) (set, known bool) {
	switch string(value) {
	case yes, "true", "TRUE", "1":
		return true, true
	case "False", "false", "FALSE", "0", "":
		return false, true
	}
	return false, false
}

// seconds returns value if it is a time that would be written back the same.
func seconds(value []byte) (digits []byte, known bool) {
	const mostDigits = 18 // fit an int64
	for _, c := range value {
		if c < '0' || c > '9' {
			return nil, false
		}
	}
	if len(value) > mostDigits || len(value) > 0 && value[0] == '0' {
		return nil, false
	}
	return value, true
}

func (d *decoder) stamp(which int, by, at []byte) *model.Stamp {
	if len(by)+len(at) == 0 {
		return nil
	}
	last := &d.lastStamps[which]
	if last.stamp != nil && last.stamp.By == string(by) && bytes.Equal(last.at, at) {
		return last.stamp
	}
	stamp := &model.Stamp{By: d.intern(by)}
	for _, digit := range at {
		stamp.At = stamp.At*10 + int64(digit-'0')
	}
	if d.stamps == nil {
		d.stamps = map[model.Stamp]*model.Stamp{}
	}
	if d.stamps[*stamp] == nil {
		d.stamps[*stamp] = stamp
	}
	last.stamp, last.at = d.stamps[*stamp], append(last.at[:0], at...)
	return last.stamp
}

func (d *decoder) intern(b []byte) string {
	// Past this many, the strings are mostly another tool's unique ids.
	const most = 1 << 19
	if s, ok := d.strings[string(b)]; ok {
		return s
	}
	if d.strings == nil {
		d.strings = map[string]string{}
	}
	s := string(b)
	if len(d.strings) < most {
		d.strings[s] = s
	}
	return s
}
