// Package plural writes a number with its noun, for messages. The noun must be
// one whose plural ends in "s".
package plural

import "strconv"

// Count gives "1 word" or "1200 words".
func Count(n int, noun string) string { return strconv.Itoa(n) + " " + inflect(n, noun) }

// Grouped is [Count] with commas between the thousands: "1,200 words". n is not negative.
func Grouped(n int, noun string) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits + " " + inflect(n, noun)
}

func inflect(n int, noun string) string {
	if n == 1 {
		return noun
	}
	return noun + "s"
}
