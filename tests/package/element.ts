// A user's page, which must compile and bundle against the installed package.
import "nerode/element";

const lesson = document.createElement("nerode-lesson");
lesson.addEventListener("nerode-step", ({ detail }) => console.log(detail.step + 1, "of", lesson.stepCount));
await lesson.ready;
