package xmlio

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
)

// inside reads the content of a word element and its end tag.
func (r *reader) inside(start piece, w *record) error {
	depth := len(r.open)
	if err := r.nest(start); err != nil {
		return err
	}
	for {
		p, err := r.inner()
		if err != nil {
			return err
		}
		if p.kind != endTag && string(p.name()) == wordName {
			return fmt.Errorf("a <%s> stands inside the word “%s”, whose tag may lack its closing “/”", wordName, w.Form)
		}
		if err := r.nest(p); err != nil {
			return err
		}
		if len(r.open) == depth {
			break
		}
		if err := r.check(p); err != nil {
			return err
		}
		r.foreign = append(r.foreign, p.raw...)
	}
	if len(r.foreign) > 0 {
		w.extra().Inside, r.foreign = lineEnds.Replace(string(r.foreign)), r.foreign[:0]
	}
	return nil
}

func (r *reader) epilog() error {
	for {
		p, err := r.piece()
		switch {
		case errors.Is(err, io.EOF):
			r.header.Epilog = r.takeForeign()
			return nil
		case err != nil:
			return err
		case p.kind != remark && !p.blank():
			return fmt.Errorf("broken XML: %s stands after </%s>", excerpt(p.raw), rootName)
		}
		if err := r.keep(p); err != nil {
			return err
		}
	}
}

// keep sets aside a piece that is another tool's.
func (r *reader) keep(p piece) error {
	if !p.blank() {
		if err := r.check(p); err != nil {
			return err
		}
	} else if len(r.foreign) == 0 {
		return nil
	}
	r.foreign = append(r.foreign, p.raw...)
	return nil
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (r *reader) takeForeign() string {
	if len(r.foreign) == 0 {
		return ""
	}
	raw := lineEnds.Replace(string(bytes.Trim(r.foreign, whiteSpace)))
	r.foreign = r.foreign[:0]
	return raw
}
