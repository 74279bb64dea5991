package formats

import (
	"fmt"
	"strings"

	"anaphora/model"
)

func writeInterText(x *Export) []output {
	var ids [2]map[model.Unit]string
	outputs := x.eachText(".xml", func(w sink, side model.Side) error {
		fmt.Fprintf(w, xmlHead+"<doc language=\"%s\">\n", escape(x.lang(side)))
		ids[side] = x.writeSentences(w, side, func(p, s int) string { return fmt.Sprint(p, ":", s) })
		w.put("</doc>\n")
		return nil
	})
	return append(outputs, output{x.suffix(model.Source) + x.suffix(model.Target) + ".xml", func(w sink) error {
		fmt.Fprintf(w, xmlHead+"<linkGrp toDoc=\"%s\" fromDoc=\"%s\">\n", x.documentName(model.Target), x.documentName(model.Source))
		for _, b := range x.beads {
			from, to := b.Units[model.Source], b.Units[model.Target]
			status := "man"
			if b.Suggested {
				status = "auto"
			}
			fmt.Fprintf(w, "<link type=\"%d-%d\" xtargets=\"%s;%s\" status=\"%s\"/>\n",
				len(to), len(from), joinIDs(ids[model.Target], to), joinIDs(ids[model.Source], from), status)
		}
		w.put("</linkGrp>\n")
		return nil
	}})
}

func (x *Export) documentName(side model.Side) string {
	return escape(x.fileName(x.suffix(side) + ".xml"))
}

func joinIDs(ids map[model.Unit]string, units []model.Unit) string {
	names := make([]string, len(units))
	for i, u := range units {
		names[i] = ids[u]
	}
	return strings.Join(names, " ")
}

// writeSentences writes a side's units as <s> elements in paragraphs, and returns their
// ids. Clauses have their sentence for a paragraph.
func (x *Export) writeSentences(w sink, side model.Side, id func(paragraph, sentence int) string) map[model.Unit]string {
	units := x.unitsInBeads(side)
	ids := make(map[model.Unit]string, len(units))
	paragraph, n := 1, 0
	for i, u := range units {
		if n++; n == 1 {
			fmt.Fprintf(w, "<p id=\"%d\">\n", paragraph)
		}
		ids[u] = id(paragraph, n)
		fmt.Fprintf(w, "<s id=\"%s\">%s</s>\n", ids[u], escape(x.textOf(side, units[i:i+1], " ")))
		if i+1 == len(units) || units[i+1].Sentence != u.Sentence && (x.Level == model.ClauseLevel || endsParagraph(x.sentence(side, u.Sentence))) {
			w.put("</p>\n")
			paragraph, n = paragraph+1, 0
		}
	}
	return ids
}
