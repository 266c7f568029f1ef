// The manual's theme switch. As in the app, choosing the system's own theme goes back to following the system.
addEventListener("DOMContentLoaded", () => document.getElementById("theme").addEventListener("click", () => {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const chosen = (dataset.theme ?? system) === "dark" ? "light" : "dark";
  if (chosen === system) delete dataset.theme;
  else dataset.theme = chosen;
  try {
    localStorage.setItem("cliquelab.theme", dataset.theme ?? "");
  } catch {
    // Storage is blocked: the choice lasts for this page.
  }
}));
