package model_test

import (
	"fmt"
	"log"
	"strings"

	"anaphora/model"
)

func Example() {
	var s model.Sentence
	for form := range strings.FieldsSeq("She said it rained.") {
		s.Words = append(s.Words, model.Word{Form: form})
	}
	text, err := model.NewDocument(model.Header{Lang: "en"}, []*model.Sentence{&s})
	if err != nil {
		log.Fatal(err)
	}
	pair, err := model.NewPair(text, nil)
	if err != nil {
		log.Fatal(err)
	}

	_, err = pair.Do("Break clause", model.Stamp{}, func(e *model.Edit) error {
		return e.BreakGroup(model.ClauseLevel, model.Source, 0, 2)
	})
	if err != nil {
		log.Fatal(err)
	}
	split := pair.Text(model.Source).Sentence(0)
	for _, clause := range split.Clauses {
		fmt.Println(split.TextOf(clause.Words, " … "))
	}

	pair.Undo()
	fmt.Println(len(pair.Text(model.Source).Sentence(0).Clauses), "clauses after undo")
	// Output:
	// She said
	// it rained.
	// 0 clauses after undo
}
