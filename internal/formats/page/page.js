
const body = document.body;
let level = (body.className.match(/show-(\w)/) || ["", ""])[1];
for (const choice of document.querySelectorAll("input")) {
  choice.checked = choice.value === level;
  choice.addEventListener("change", () => {
    body.classList.remove("show-" + level);
    level = choice.value;
    body.classList.add("show-" + level);
  });
}

// Pointing at a clause, phrase or word lights all that shares a bead with it.
let lit = [];
document.querySelector("main").addEventListener("pointerover", event => {
  lit.forEach(unit => unit.classList.remove("lit"));
  const unit = level && event.target.closest("." + level);
  const beads = unit ? unit.dataset.n.split(" ") : [];
  lit = beads.flatMap(n => [...unit.closest("section").querySelectorAll(`.${level}[data-n~="${n}"]`)]);
  lit.forEach(partner => partner.classList.add("lit"));
});
