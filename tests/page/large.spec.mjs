import { expect, test } from "./support.mjs";

test.use({ reducedMotion: "reduce" });

/** On a, each state goes to the next, and on b to its treble. Only state 0 accepts. */
const wheel = (size) =>
  `${Array.from({ length: size }, (_, state) => `${state} ${(state + 1) % size} a\n${state} ${(state * 3) % size} b\n`).join("")}0\n`;

test("in a large result a state is found by name, and the picture and the table go on from it", async ({
  app,
  page,
}) => {
  await app.open("wheel.att", wheel(20_000));
  await expect(page.locator(".panel-head")).toContainText("of 20,000 states");
  const state = (name) => page.getByRole("img", { name: new RegExp(`^State ${name},`) });

  await app.reply("Find a state", "nowhere");
  await expect(page.getByRole("alert")).toContainText("has no state “nowhere”");
  await app.reply("Find a state", "5000");
  await expect(page.locator("tr.current")).toHaveText(/5000\s*5001\s*15000/);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await state(15000).click();
  await expect(state(15001)).toBeVisible();
  await expect(page.locator("tr.current")).toHaveText(/15000\s*15001\s*5000/);

  await page.getByRole("slider", { name: "Rows" }).press("End");
  await expect(page.locator(".pager")).toContainText("Rows 19,961–20,000 of 20,000");
  await expect(page.locator(".grid tbody tr")).toHaveCount(40);
});

test("a step of a long lesson shows its own states, and the triangle can be turned", async ({ app, page }) => {
  await app.open("wheel.att", wheel(200));
  await expect(page.locator(".panel-head")).toContainText("of 200 states");
  await app.seek(9000);
  await expect(page.locator(".triangle td.current")).toHaveCount(1);
  for (const key of (await page.locator(".triangle td.current").getAttribute("data-keys")).split(" "))
    await expect(page.locator(`g.state[data-keys="${key}"]`)).toBeVisible();
  await app.button("Later rows").click();
  await expect(page.locator(".triangle td.current")).toHaveCount(0);
  await app.button("Next step").click();
  await expect(page.locator(".triangle td.current")).toHaveCount(1);
});

test("a crowded diagram can give way to a part, which stays so from step to step", async ({ app }) => {
  await app.open("wheel.att", wheel(40));
  await expect(app.states).toHaveCount(40);
  await app.button("Show a part").click();
  await app.seek(50);
  await expect(app.states).toHaveCount(10);
  await app.button("Show all").click();
  await expect(app.states).toHaveCount(40);
});

test("when a lesson fails, the one before is not exported, and another algorithm can be chosen", async ({
  app,
  page,
}) => {
  await app.button("Theory").click();
  await app.choose("monoid");
  await app.button("Syntactic monoid").click();
  await app.table.fill(
    `a b c\n->*0 1 1 1\n1 2 0 1\n${[2, 3, 4, 5, 6].map((q) => `${q} ${(q + 1) % 7} ${q} ${q}`).join("\n")}`,
  );
  await expect(page.getByRole("alert")).toContainText("The monoid passed the limit");
  await app.button("Export").click();
  await expect(page.getByRole("dialog").getByLabel("What to export").getByRole("button")).toHaveText([
    "Your automaton",
  ]);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("The monoid passed the limit");
  await expect(app.button("Transition monoid")).toBeVisible();
});
