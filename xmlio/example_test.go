package xmlio_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"anaphora/model"
	"anaphora/xmlio"
)

// Read a text, make its sentence one clause, and write it with what another tool left in it.
func Example() {
	text, err := xmlio.Read(strings.NewReader(`<text lang="en">
		<word w="It" stress="0"/> <!-- checked --> <word w="rained." e="True"/>
	</text>`))
	if err != nil {
		log.Fatal(err)
	}
	pair, err := model.NewPair(text, nil)
	if err != nil {
		log.Fatal(err)
	}
	_, err = pair.Do("Confirm", model.Stamp{By: "first"}, func(e *model.Edit) error {
		return e.ConfirmSentences(model.Source, model.Span{From: 0, To: 1})
	})
	if err == nil {
		err = xmlio.Write(os.Stdout, pair.Text(model.Source))
	}
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// <?xml version="1.0" encoding="UTF-8"?>
	// <text lang="en" format="1">
	// <word w="It" cl="1" u="first" stress="0"/>
	// <!-- checked -->
	// <word w="rained." cl="1" e="True" sen="1" u="first"/>
	// </text>
}

func ExampleError() {
	_, err := xmlio.Read(strings.NewReader("<text>\n<word w=\"It\" w=\"rained\"/>\n</text>"))
	fmt.Println(err)
	// Output: line 2: broken XML: the attribute w is given twice
}
