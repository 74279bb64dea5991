// Package e2e has only tests. They run the built program in a real window under
// Xvfb, and drive it with xdotool.
package e2e
