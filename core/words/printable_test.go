package words

import "testing"

func TestPrintable(t *testing.T) {
	for text, want := range map[string]string{"Zoë 中 ω": "Zoë 中 ω", "a\tb\r\nc": "a b  c", "\x1b[2J\x7f\u009b\u202e\xff": "�[2J����"} {
		if got := Printable(text); got != want {
			t.Errorf("Printable(%q) = %q, want %q", text, got, want)
		}
	}
}
