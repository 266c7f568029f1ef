package constraints

import (
	"slices"
	"testing"
)

func TestNamesSurviveTheBox(t *testing.T) {
	names := []string{"Valjean", "Smith, J.", `the "Boss"`, " padded ", "", `"`, "two words"}
	if got, err := split(join(names)); err != nil || !slices.Equal(got, names) {
		t.Errorf("%s gave %q, %v", join(names), got, err)
	}
	if got, err := split(" a,b ,, a , "); err != nil || !slices.Equal(got, []string{"a", "b"}) {
		t.Errorf("got %q, %v", got, err)
	}
	if got, err := split(`a, "b`); err == nil {
		t.Errorf("an open quotation gave %q", got)
	}
}
