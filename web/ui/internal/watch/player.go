package watch

import (
	"strconv"
	"time"

	"github.com/vugu/vugu"

	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/picture"
)

var speeds = []kit.Option{
	{Value: "0.25", Label: "¼×"}, {Value: "0.5", Label: "½×"}, {Value: "1", Label: "1×"}, {Value: "3", Label: "3×"}, {Value: "20", Label: "20×"},
}

// player holds the timer of the next step while the run plays.
type player struct{ timer *time.Timer }

func (p *player) playing() bool { return p.timer != nil }

func (p *player) stop() {
	if p.timer != nil {
		p.timer.Stop()
		p.timer = nil
	}
}

// play takes a step now, and sets a timer for the next one.
func (c *View) play() {
	if c.player.stop(); c.run == nil {
		return
	}
	if c.step() == c.run.Last() {
		c.seek(0)
	} else if c.seek(c.step() + 1); c.step() == c.run.Last() {
		return
	}
	speed, _ := strconv.ParseFloat(c.state.Speed, 64) // Open took only one of speeds
	var timer *time.Timer
	timer = time.AfterFunc(time.Duration(float64(time.Second)/speed), func() {
		c.page.Update(func() {
			if c.player.timer == timer {
				c.play()
			}
		})
	})
	c.player.timer = timer
}

// jump goes to a frame by the visitor's hand, which ends the playback.
func (c *View) jump(frame int) {
	c.player.stop()
	c.seek(frame)
}

// scrub changes the picture and the sentence in every frame, but the table only a few
// times a second: nobody could read it faster, and it takes longer to show than all the rest.
func (c *View) scrub(event vugu.DOMEvent) {
	const rest = 120 * time.Millisecond
	frame, err := strconv.Atoi(event.PropString("target", "value"))
	if err != nil {
		return
	}
	trial := c.trial()
	if trial == nil || trial.asking || time.Since(c.tabledAt) >= rest {
		c.tabledAt = time.Now()
		c.jump(frame)
		return
	}
	measured, stats := trial.measured, trial.stats
	c.jump(frame)
	trial.measured, trial.stats = measured, stats
	if c.catchUp == nil {
		c.catchUp = time.AfterFunc(rest, func() {
			c.page.Update(func() {
				if trial := c.trial(); trial != nil && !trial.asking {
					trial.show(c.step())
				}
			})
		})
	}
	c.catchUp.Reset(rest)
}

// scrubKey adds to a slider's own keys: Space plays, and Page Up and Page Down go from rest to rest.
func (c *View) scrubKey(event vugu.DOMEvent) {
	if c.run == nil || c.page.Presenting { // where the same keys are a clicker's
		return
	}
	switch event.PropString("key") {
	case " ":
		c.playButton().Press()
	case "PageUp":
		c.jump(c.run.NextRest(c.step(), 1))
	case "PageDown":
		c.jump(c.run.NextRest(c.step(), -1))
	default:
		return
	}
	event.PreventDefault()
}

func (c *View) playButton() picture.Button {
	if c.player.playing() {
		return picture.Button{Label: "Pause", Icon: "M5.5 4.5h2.5v11H5.5zM12 4.5h2.5v11H12z", Class: "primary solid", Press: c.player.stop}
	}
	return picture.Button{Label: "Play", Icon: "M6.5 4v12l9.5-6z", Class: "primary solid", Press: c.play}
}

func (c *View) transport() []picture.Button {
	step, last := c.step(), c.run.Last()
	to := func(label, icon string, frame int) picture.Button {
		return picture.Button{Label: label, Icon: icon, Idle: frame == step && c.quiz.open == nil, Press: func() { c.jump(frame) }}
	}
	buttons := []picture.Button{
		to("Go to the start", "M5 5v10M14.5 5l-5 5 5 5", 0),
		{Label: "Previous step", Icon: "M12.5 5l-5 5 5 5", Idle: step == 0 && c.quiz.open == nil, Press: func() { c.Step(-1) }},
		c.playButton(),
		{Label: "Next step", Icon: "M7.5 5l5 5-5 5", Idle: step == last, Press: func() { c.Step(1) }},
	}
	if label := c.screen().restLabel; label != "" {
		buttons = append(buttons, to(label, "M4.5 5l5 5-5 5M10.5 5l5 5-5 5", c.run.NextRest(step, 1)))
	}
	return append(buttons, to("Go to the result", "M15 5v10M5.5 5l5 5-5 5", last))
}
