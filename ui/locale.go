package ui

import _ "anaphora/ui/internal/locale" // runs before Fyne reads the locale
