package formats

import (
	"cmp"
	"fmt"

	"anaphora/model"
)

// writeXCES writes OPUS's dialect, with untokenised documents.
func writeXCES(x *Export) []output {
	var ids [2]map[model.Unit]string
	outputs := x.eachText(".xml", func(w sink, side model.Side) error {
		fmt.Fprintf(w, xmlHead+"<document lang=\"%s\">\n", escape(x.lang(side)))
		ids[side] = x.writeSentences(w, side, func(p, s int) string { return fmt.Sprint("s", p, ".", s) })
		w.put("</document>\n")
		return nil
	})
	return append(outputs, output{x.suffix(model.Source) + "-" + x.suffix(model.Target)[1:] + ".xml", func(w sink) error {
		fmt.Fprintf(w, xmlHead+"<cesAlign version=\"1.0\">\n<linkGrp targType=\"s\" fromDoc=\"%s\" toDoc=\"%s\">\n", x.documentName(model.Source), x.documentName(model.Target))
		for _, b := range x.beads {
			fmt.Fprintf(w, `<link xtargets="%s;%s"`, joinIDs(ids[model.Source], b.Units[model.Source]), joinIDs(ids[model.Target], b.Units[model.Target]))
			if b.Suggested {
				fmt.Fprintf(w, ` certainty="%s"`, cmp.Or(confidenceOf(b.Status), "0"))
			}
			w.put("/>\n")
		}
		w.put("</linkGrp>\n</cesAlign>\n")
		return nil
	}})
}
