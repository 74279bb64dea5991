//go:build cgo

package main

import "anaphora/ui"

func init() { window = ui.Run }
