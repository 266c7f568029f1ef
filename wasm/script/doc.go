// Package script is the program behind the JavaScript module. It runs in a Worker of its
// own, takes jobs as JSON, and has a pool of further Workers do them, as the page does.
package script
