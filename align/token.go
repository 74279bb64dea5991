package align

// Token is one word of a text as the aligners see it. Form carries its
// punctuation; Lemma and Tag are empty where the text has none.
type Token struct {
	Form, Lemma, Tag string
}
