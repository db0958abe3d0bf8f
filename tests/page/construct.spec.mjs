import { expect, test } from "./support.mjs";

test.beforeEach(({ app }) => app.button("Construct").click());

const choose = (page, construction) => page.getByRole("combobox", { name: "Construction" }).selectOption(construction);

test("an expression goes to an NFA, a DFA, the minimal DFA and back, and the trail leads home", async ({
  app,
  page,
}) => {
  await expect(app.summary).toHaveText("The expression gives an NFA with 11 states.");
  await app.seek(3);
  await expect(page.locator(".expression mark")).toHaveText("(a|b)");
  await expect(app.edges).toHaveCount(6);
  await app.button("Make a DFA").click();
  await expect(app.summary).toHaveText("The NFA gives a DFA with 5 states. It is not minimal: 4 states would do.");
  await app.seek(2);
  await expect(app.sentence).toContainText("a leads to {3, 8}, and empty moves extend that to {1, 2, 3, 4, 6, 7, 8}");
  await expect(page.locator(".panel").nth(1).locator("g.state")).toHaveText(["A", "B"]);
  await app.button("Minimize it").click();
  await expect(app.summary).toHaveText("5 states become 4: A and C are equivalent.");
  await app.button("Result").click();
  await app.button("Automaton to expression").click();
  await expect(app.summary).toHaveText("The language is (a|b)*abb.");
  await app.button("Result").click();
  await page.getByRole("group", { name: "Send it to" }).getByRole("button", { name: "Compare" }).click();
  await expect(app.table).toHaveValue("(a|b)*abb");
  await expect(app.summary).toContainText("The two are equivalent");

  const trail = page.getByRole("navigation", { name: "Trail" }).getByRole("button");
  await expect(trail).toHaveText(["Expression to NFA", "NFA to DFA", "Minimize", "Automaton to expression", "Compare"]);
  await trail.nth(1).click();
  await expect(app.summary).toContainText("The NFA gives a DFA with 5 states");
  await trail.nth(0).click();
  await expect(app.table).toHaveValue("(a|b)*abb");
  await expect(app.summary).toContainText("an NFA with 11 states");
});

test("the user chooses which state to eliminate next", async ({ app, page }) => {
  await choose(page, "to-regex");
  await expect(app.summary).toContainText("The language is");
  await app.seek(1);
  await page.locator(".picker").getByRole("button", { name: "q3" }).click();
  await expect(app.sentence).toContainText("Next is q3.");
  await app.button("Next step").click();
  await expect(app.names).toHaveText(["q1", "q2", "in", "out"]);
  await expect(page.locator("g.edge.tone-first text")).toHaveText(["ba*b", "ba*"]);
  await app.button("R(i, j, k) tables").click();
  await expect(page.locator(".grid tbody tr").first()).toHaveText(/q1\s*ε\|a\s*∅\s*b/);
});

test("each operation and the summary open on an example", async ({ app, page }) => {
  for (const [construction, summary] of [
    ["union", "The union is a DFA with 4 states"],
    ["intersection", "The intersection is a DFA with 4 states"],
    ["difference", "The difference is a DFA with 4 states"],
    ["concat", "The concatenation is an NFA with 4 states"],
    ["star", "The star is an NFA with 3 states"],
    ["complement", "The complement is a DFA with 3 states"],
    ["reverse", "The reversal is a DFA with 2 states"],
    ["language", "The language is infinite, and its first words are b, ab, ba"],
  ]) {
    await choose(page, construction);
    await expect(app.summary).toContainText(summary);
    await app.button("Result").click();
    await expect(app.sentence).toContainText(summary);
  }
});

test("Brzozowski's algorithm is a choice in Minimize", async ({ app }) => {
  await app.button("Minimize").click();
  await app.button("Brzozowski").click();
  await expect(app.sentence).toContainText("Turn every edge round");
  await app.button("Result").click();
  await expect(app.names).toHaveText(["{A,C}", "B", "D", "E"]);
});

test("a construction that blows up can be cancelled before its limit", async ({ app, page }) => {
  await choose(page, "subsets");
  await expect(app.summary).toContainText("The NFA gives a DFA");
  await app.table.fill("(a|b)*a(a|b){40}");
  await app.button("Cancel").click();
  await expect(page.getByRole("alert")).toContainText("Cancelled");
  await app.table.fill("ab");
  await expect(app.summary).toContainText("a DFA already");
});
