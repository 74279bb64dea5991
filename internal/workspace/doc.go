// Package workspace is an open pair with its files: loading, locking, saving
// as one, the side file, and recovery after a crash.
//
// A command calls [Open], edits [Workspace.Pair], and calls [Workspace.Save] and
// [Workspace.Close]. A window also calls [Workspace.Protect] once and
// [Workspace.Edited] after each edit, undo or redo. It saves by taking a
// [Workspace.Snapshot] and handing it to [Workspace.SaveSnapshot] on another
// goroutine.
//
// The goroutine that edits the pair is the only one that may call Snapshot,
// Edited, Protect, Dirty, SetSection, Save and SaveAs. Any may call the rest.
//
// Errors that leave the user a choice have types: [*LockedError] (open
// read-only), [*OtherPartnerError] (work on a copy), [*ChangedError] (overwrite,
// reload or save as), [*ExistsError] (overwrite) and [*WriteError] (save as).
package workspace
