package formats

import (
	"strings"

	"anaphora/model"
	"anaphora/xmlio"
)

func readXML(s *source) ([]text, error) {
	doc, err := xmlio.Read(strings.NewReader(withoutDeclaration(s.text)))
	if err != nil {
		return nil, err
	}
	t := text{header: doc.Header}
	if s.langs[0] != "" {
		t.header.Lang = s.langs[0]
	}
	for _, sentence := range doc.All() { // doc is dropped, so its sentences are ours to change
		t.sentences = append(t.sentences, sentence)
	}
	return []text{t}, nil
}

func writeXML(x *Export) []output {
	return x.eachText(".xml", func(w sink, side model.Side) error {
		doc := *x.pair.Text(side)
		if x.pair.Text(model.Target) != nil {
			doc.Partner = x.fileName(x.suffix(side.Other()) + ".xml")
		}
		return xmlio.Write(w, &doc)
	})
}
