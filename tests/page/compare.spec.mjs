import { expect, fixture, test } from "./support.mjs";

test.beforeEach(({ app }) => app.button("Compare").click());

test("two different automata give a counterexample that runs on both", async ({ app, page }) => {
  await app.open("homework.jff", fixture("homework.jff"), 0);
  await page.locator("textarea").nth(1).fill("0 1\n->q0 q0 q1\n*q1 q1 q1");
  await expect(app.summary).toContainText("They differ: 1 is accepted by the second but not by the first");
  await expect(app.sentence).toContainText("get a prime");
  await app.summary.getByRole("button", { name: "1" }).click();
  const [first, second] = [0, 1].map((side) => page.locator(".panel").nth(side));
  await expect(first.locator("g.state.tone-reject")).toHaveText("q2");
  await expect(second.locator("g.state.tone-accept")).toHaveText("q1'");
});

test("Hopcroft–Karp shows its stack, partition and forest", async ({ app, page }) => {
  await app.seek(5);
  await expect(page.locator(".stack li")).toHaveText(["(B, p1)", "(D, p2)", "(C, p0)"]);
  await expect(page.locator(".part").nth(1)).toHaveText(/B\s*p1/);
  await expect(page.locator(".forest li li")).toHaveText(["p0", "p1"]);
  await app.button("Result").click();
  await expect(app.sentence).toContainText("The sets {A, C, p0}, {B, p1}, {D, p2} and {E, p3} are closed");
});

test("two states can be compared, by either algorithm", async ({ app, page }) => {
  await app.button("Two states").click();
  await expect(app.summary).toContainText("bb is accepted from B but not from A");
  await page.getByLabel("Second state").selectOption({ label: "C" });
  await app.button("Table filling").click();
  await expect(page.locator(".triangle .goal")).toHaveCount(1);
  await app.button("Result").click();
  await expect(app.sentence).toContainText("(A, C) stays blank. A and C are equivalent");
});
