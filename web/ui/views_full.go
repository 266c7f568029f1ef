//go:build !lean

package ui

import (
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/student"
	"cliquelab/web/ui/internal/teach"
)

func teachView(page *app.Page) app.View   { return teach.New(page, student.Device{}) }
func studentView(page *app.Page) app.View { return student.New(page, student.Device{}) }
