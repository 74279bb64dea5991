package segment

import "testing"

func TestGuessLanguage(t *testing.T) {
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	for _, c := range [][2]string{
		{"en", "The barge that we hired came back at noon, and nobody was on it."},
		{"de", "Die Fähre, die wir verpasst hatten, kam am Mittag zurück, und es war niemand darauf."},
		{"fr", "Le bac que nous avions manqué est revenu à midi, et il n'y avait personne à bord."},
		{"es", "El barco que perdimos volvió al mediodía, y no había nadie en él."},
		{"it", "Il traghetto che avevamo perso è tornato a mezzogiorno, e non c'era nessuno."},
		{"pt", "O barco que perdemos voltou ao meio-dia, e não havia ninguém nele."},
		{"nl", "De veerboot die we gemist hadden kwam om twaalf uur terug, en er was niemand aan boord."},
		{"sv", "Färjan som vi missade kom tillbaka vid tolv, och det var inte någon ombord."},
		{"pl", "Prom, na który się spóźniliśmy, wrócił w południe i nie było na nim nikogo."},
		{"cs", "Přívoz, který jsme zmeškali, se vrátil v poledne a nikdo na něm nebyl."},
		{"hu", "A komp, amelyet lekéstünk, délben jött vissza, és nem volt rajta senki."},
		{"ro", "Bacul pe care l-am pierdut s-a întors la prânz și nu era nimeni pe el."},
		{"bg", "Шлепът, който наехме, се върна по обед и на него нямаше никого."},
		{"ru", "Паром, на который мы опоздали, вернулся в полдень, и на нём никого не было."},
		{"uk", "Пором, на який ми спізнилися, повернувся опівдні, і на ньому нікого не було."},
		{"el", "Το πλοίο γύρισε το μεσημέρι."}, {"he", "המעבורת חזרה בצהריים."}, {"hi", "नाव दोपहर को लौटी।"},
		{"ar", "عادت العبارة في الظهر."}, {"fa", "کشتی در ظهر برگشت و کسی در آن نبود."}, {"th", "เรือกลับมาตอนเที่ยง"},
		{"zh", "渡船 (the barge) 中午回来了。"}, {"ja", "船は正午に戻った。"}, {"ko", "배는 정오에 돌아왔다."},
		{"", "Kivuko kilirudi adhuhuri bila mtu yeyote ndani yake."}, {"", "12 + 3"}, {"", ""},
	} {
		if got := GuessLanguage(c[1]); got != c[0] {
			t.Errorf("%s: got %q, want %q", c[1], got, c[0])
		}
	}
}
