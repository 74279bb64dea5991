package xmlio

import "anaphora/model"

// key is an attribute that puts a word in a unit or a unit in a bead.
type key int

// The keys that auto may name come first, in the order in which it lists them.
const (
	keyEnd key = iota
	keyCompound
	keyClause
	keyRelation
	keySentenceBead
	keyClauseBead
	keyPhrase
	keyPhraseBead
	keySentence
	keyOther
	keys
	autoKeys = keySentence
)

var keyNames = [keys]string{"e", "p", "cl", "m", "sen_al", "cl_al", "ph", "ph_al", "sen", "cl2"}

// keyOf returns the key of that name, or keys.
func keyOf[T string | []byte](name T) key {
	for k := range keyNames {
		if keyNames[k] == string(name) {
			return key(k)
		}
	}
	return keys
}

func (k key) isBead() bool { return k == keySentenceBead || k == keyClauseBead || k == keyPhraseBead }

// The values of flags and the suffixes of word links.
const (
	yes         = "True"
	fuzzySuffix = ":fuzzy"
	nullSuffix  = ":null"
)

// record is a word as a file has it, with its share of each unit and bead.
type record struct {
	model.Word
	ids    [keys]string
	status [autoKeys]model.Status
	null   [autoKeys]bool
	links  []model.Link
}

func (r *record) extra() *model.Extra {
	if r.Extra == nil {
		r.Extra = &model.Extra{}
	}
	return r.Extra
}

func (r *record) setAside(name, value string) {
	r.extra().Attrs = append(r.extra().Attrs, model.Attr{Name: name, Value: value})
}

// setAsideItem keeps one item of the list auto or null.
func (r *record) setAsideItem(list, item string) {
	for i, a := range r.extra().Attrs {
		if a.Name == list {
			r.Extra.Attrs[i].Value += " " + item
			return
		}
	}
	r.setAside(list, item)
}
