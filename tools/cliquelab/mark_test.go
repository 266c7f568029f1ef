package main

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"cliquelab/core/assignment"
)

const classFolder = "../../core/assignment/testdata/v1/"

func TestMarkTakesFilesLinksFoldersAndStandardInput(t *testing.T) {
	read := func(name string) string {
		data, err := os.ReadFile(classFolder + name)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	file, link, form, late := classFolder+"assignment.cliquelab", strings.TrimSpace(read("assignment.txt")), classFolder+"form.csv", classFolder+"s3.cliquelab"
	for _, arguments := range [][]string{{file, form, late}, {link, "-", late}, {file, classFolder}} {
		got := cli(read("form.csv"), append([]string{"mark", "--gradebook"}, arguments...)...)
		if got.status != exitAnswered || got.stdout != "\ufeff"+read("gradebook.csv") || !strings.Contains(got.stderr, "Set aside") {
			t.Errorf("%.60q gives %+v", arguments, got)
		}
	}
	var report assignment.Report
	if err := json.Unmarshal([]byte(cli("", "mark", file, form, "--json").stdout), &report); err != nil || report.Students != 3 || report.Rows[3].Status != assignment.Damaged {
		t.Errorf("%+v, %v", report, err)
	}
	for _, test := range []struct {
		arguments []string
		status    int
		want      string
	}{
		{[]string{file, form}, exitAnswered, "Rank in Q7"},
		{[]string{file, form, "--csv"}, exitAnswered, ",damaged,It is damaged"},
		{[]string{file}, exitBadUsage, "no hand-in"},
		{[]string{file, form, "--roster", late}, exitBadInput, "cannot be read as a roster"},
		{[]string{file, form, "--links", "https://example.edu/"}, exitAnswered, "\ns4,8,https://example.edu/#v2/assignment/"},
		{[]string{file, form, "--feedback"}, exitAnswered, "s4: 8 of 8"},
		{[]string{late, form}, exitBadInput, "s3.cliquelab: this is a student's work"},
		{[]string{form, file}, exitBadInput, "the assignment comes first"},
		{[]string{file, "missing.csv"}, exitBadInput, "cannot read missing.csv"},
		{[]string{file, form, "--csv", "--json"}, exitBadUsage, "--json"},
		{[]string{file, form, "--effort", "5000"}, exitBadUsage, "from 1 to 1,000"},
	} {
		if got := cli("", append([]string{"mark"}, test.arguments...)...); got.status != test.status || !strings.Contains(got.stdout+got.stderr, test.want) {
			t.Errorf("%q gives %+v", test.arguments, got)
		}
	}
}

func TestMarkFillsARosterWithThePointsOfASavedFile(t *testing.T) {
	const folder, roster = classFolder + "../c0f9345/", "First name,Last name,ID number\r\nZoë,Müller,7001\r\nSam,Roe,S1024\r\nAl,Absent,7003\r\n"
	const want = "\ufeffFirst name,Last name,ID number,Woche 4: Cliquen\r\nZoë,Müller,7001,6.5\r\nSam,Roe,S1024,0.82\r\nAl,Absent,7003,\r\n"
	latin := strings.NewReplacer("ë", "\xeb", "ü", "\xfc").Replace(roster)
	if got := cli(latin, "mark", "--roster", "-", "--encoding", "windows-1252", "--gradebook", folder+"marked.cliquelab"); got.stdout != want {
		t.Errorf("%+v", got)
	}
	for _, more := range [][]string{nil, {folder + "zoe.cliquelab"}} {
		got := cli(roster, append([]string{"mark", "--roster", "-", "--gradebook", folder + "marked.cliquelab"}, more...)...)
		if got.status != exitAnswered || got.stdout != want || got.stderr != "warning: No hand-in for Al Absent (7003).\n" {
			t.Errorf("%+v", got)
		}
	}
}
