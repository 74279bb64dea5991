package vocab

const (
	// stemLetters is how much of a word is kept: enough to tell words apart,
	// little enough to drop most inflection.
	stemLetters = 4
	// ideographLetters is the length of a Han or kana character, in letters.
	ideographLetters = 3
)
