// Package layout has no code. Its test enforces which packages may import which.
package layout
