// Package ui is Anaphora's window, and the only part of it that uses Fyne.
package ui

import (
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"anaphora/assets"
	"anaphora/internal/workspace"
	"anaphora/ui/internal/shell"
)

// Run shows the window, with the files given opened or imported, until it is closed.
func Run(files []string) error {
	if err := checkDisplay(); err != nil {
		return err
	}
	// Most of the heap is the open text, which never becomes garbage.
	debug.SetGCPercent(20)
	app.SetMetadata(fyne.AppMetadata{
		ID: assets.AppID, Name: assets.AppName, Version: assets.Version, Release: true,
		Icon: fyne.NewStaticResource("anaphora.png", assets.Icon), Migrations: map[string]bool{"fyneDo": true},
	})
	application := app.NewWithID(assets.AppID)

	recovery, unprotected := workspace.OpenRecovery("")
	crashLog := ""
	if unprotected == nil {
		defer recovery.Flush() // on a panic too
		crashLog, _ = recovery.LogCrashes()
		flushOnSignal(recovery)
	}
	window := shell.New(application, shell.Options{Features: features, Recovery: recovery})
	application.Lifecycle().SetOnStarted(func() {
		window.Begin(files, crashLog)
		if unprotected != nil {
			window.Fail("Unsaved work will not survive a crash, so save often", unprotected)
		}
	})
	window.Window().SetMaster()
	window.Window().ShowAndRun()
	return nil
}

// flushOnSignal keeps the last edits when the system ends the program.
func flushOnSignal(recovery *workspace.Recovery) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGTERM, syscall.SIGHUP, os.Interrupt)
	go func() {
		<-signals
		recovery.Flush()
		os.Exit(1)
	}()
}
