import { expect, fixture, test } from "./support.mjs";

test("a JFLAP file opens where it was drawn, and plays to the merged diagram", async ({ app, page }) => {
  await app.open("homework.jff", fixture("homework.jff"));
  await expect(app.summary).toHaveText("4 states become 3: q1 and q2 are equivalent.");
  await expect
    .poll(() => app.centers())
    .toEqual([
      [80, 200],
      [230, 110],
      [230, 290],
      [380, 200],
    ]);

  await page.getByLabel("Speed").selectOption("8");
  await app.button("Play").click();
  await expect(app.button("Replay")).toBeVisible({ timeout: 60_000 });
  await expect(app.sentence).toContainText("fewer than 3 states");
  await expect(app.names).toHaveText(["q0", "{q1,q2}", "q3"]);
  await expect(app.edges.locator("text")).toHaveText(["0, 1", "0", "1", "0, 1"]);

  await app.button("Merge").click();
  await app.button("Previous step").click();
  await expect(page.locator(".triangle tbody td")).toHaveText([
    /×\s*1/,
    /×\s*1/,
    /equivalent/,
    /×\s*ε/,
    /×\s*ε/,
    /×\s*ε/,
  ]);
  expect(page.workers()).toHaveLength(1);
});

test("a mark lights its two moves, and selecting it runs its word from both states", async ({ app, page }) => {
  await app.seek(16);
  await expect(app.sentence).toContainText("On b, D goes to E and B goes to D");
  await expect(page.locator("g.edge.tone-first")).toHaveAttribute("aria-label", "From D on b to E");
  await expect(page.locator("g.edge.tone-second")).toHaveAttribute("aria-label", "From B on b to D");
  await expect(page.locator(".triangle .marked")).toHaveCount(6);

  await app.button(/^D, B: marked/).click();
  await expect(page.locator("g.state.tone-accept")).toHaveText("E");
  await expect(page.locator("g.state.tone-reject")).toHaveText("D");
  await page.keyboard.press("Escape");
  await expect(app.sentence).toContainText("so mark (D, B)");
});

test("equivalent states glide together", async ({ app, page }) => {
  await page.clock.install();
  await app.seek(25);
  const [a, , c] = await app.centers();
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.seek(26);
  await page.clock.runFor(550);
  const midway = await app.centers(".ghost-state");
  const apart = ([x, y], [otherX, otherY]) => Math.hypot(x - otherX, y - otherY);
  expect(apart(midway[0], (await app.centers())[0]) / apart(a, c)).toBeCloseTo(0.5, 0.5);
  await page.clock.runFor(1000);
  await expect(page.locator(".ghost-state, .ghost-edge")).toHaveCount(0);
  await expect(app.names).toHaveText(["{A,C}", "B", "D", "E"]);
});

test("Moore's blocks colour the diagram and fill a table", async ({ app, page }) => {
  await app.button("Moore").click();
  await expect(app.sentence).toContainText("P₀ = {A, B, C, D} {E}");
  await app.button("P₂").click();
  await expect(page.locator(".badge")).toHaveText(["I", "I", "I", "III", "II"]);
  await expect(page.locator(".grid tbody tr").nth(1)).toHaveText(/B\s*I\s*I\s*III/);
});

test("the player obeys its keys and its scrubber", async ({ app, page }) => {
  const slider = page.getByRole("slider");
  for (const [key, step] of [
    ["ArrowRight", 2],
    ["Shift+ArrowRight", 7],
    ["ArrowLeft", 6],
    ["r", 28],
    ["End", 31],
    ["Home", 1],
  ]) {
    await page.keyboard.press(key);
    await expect(slider).toHaveAttribute("aria-valuenow", `${step}`);
  }
  await page.keyboard.press("+");
  await expect(page.getByLabel("Speed")).toHaveValue("2");
  await page.keyboard.press("Space");
  await app.button("Pause").click();
  await expect(app.button("Play")).toBeVisible();

  const { x, y, width } = await slider.boundingBox();
  await page.mouse.move(x + 5, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + width + 20, y + 12, { steps: 8 });
  await page.mouse.up();
  await expect(app.sentence).toContainText("fewer than 4 states");
});

test("any word can be tried", async ({ app, page }) => {
  await page.getByLabel("Try a word").fill("abc");
  await expect(page.locator("output")).toContainText("“c” is not in the alphabet");
  await page.getByLabel("Try a word").fill("abb");
  await expect(page.locator("output")).toHaveText("accepted");
  await app.button("Run").click();
  await expect(app.sentence).toHaveText("The run ends in E, which accepts. So abb is accepted.");
});

test("the result follows the typing, and a malformed table leaves the text and the diagram", async ({ app, page }) => {
  await app.table.fill("   a b\n->P Q P\n *Q Q P");
  await expect(app.summary).toContainText("minimal already");
  await app.table.press("End");
  await app.table.pressSequentially(" Q");
  await expect(page.getByRole("alert")).toContainText("Line 3, column 9: Row Q has 3 targets");
  await expect(page.locator("mark.error")).toHaveText("Q");
  await expect(app.table).toHaveValue("   a b\n->P Q P\n *Q Q P Q");
  await expect(app.names).toHaveText(["P", "Q"]);
});

test("a malformed file gets its line, and changes nothing", async ({ app, page }) => {
  const text = await app.table.inputValue();
  await app.open("broken.jff", fixture("homework.jff").replace("<to>2</to>", "<to>9</to>"));
  await expect(page.getByRole("alert")).toContainText("broken.jff, line 9");
  await expect(page.locator(".notice mark")).toHaveText("<to>9</to>");
  await expect(app.table).toHaveValue(text);
  await expect(app.states).toHaveCount(5);
});

test("a dropped file with no start state lets the user pick one", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.jff"));
      return transfer;
    },
    fixture("homework.jff").replace("<initial/>", ""),
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await app.button("Start in q2").click();
  await expect(app.summary).toContainText("q0 is unreachable");
});

test("a state's name is shown as text", async ({ app, page }) => {
  const name = "<img src=x onerror=alert(1)>";
  await app.open("evil.jff", fixture("homework.jff").replace('"q1"', `"${name.replace("<", "&lt;")}"`));
  await expect(app.summary).toContainText(name);
  await app.seek(12);
  await expect(app.names.nth(1)).toHaveText(name);
  await expect(page.locator(".triangle")).toContainText(name);
  await expect(page.locator("img")).toHaveCount(0);
});

test("the options reach the lesson", async ({ app, page }) => {
  await app.example("Eight states");
  await page.getByText("Options").click();
  await page.getByLabel("Keep unreachable states").check();
  await expect(app.summary).toContainText("so are D and F");
  await app.example("Missing moves");
  await page.getByLabel("Dead state in the result").selectOption("keep");
  await expect(app.summary).toContainText("a dead state is added");
  await page.getByLabel("The empty word").selectOption("λ");
  await page.getByRole("combobox", { name: "Table filling" }).selectOption("lists");
  await app.button("Lists").click();
  await expect(page.locator(".cell-word").last()).toHaveText("λ");
  await app.button("Hide the dead state").click();
  await expect(page.locator(".dead-note")).toContainText("are hidden");
  await expect(app.states).toHaveCount(5);
  await expect(page.getByLabel("Hide dead states")).toBeChecked();
});

test("the examples are the worked ones, and each has its line", async ({ app, page }) => {
  await app.button("Examples").click();
  const titles = await page.locator(".card:has(.note:not(:empty)) strong").allTextContents();
  await app.button("Close").click();
  const tables = [];
  for (const title of titles) {
    await app.example(title);
    await expect(page.locator(".source-head")).toContainText(title);
    tables.push((await app.table.inputValue()).trim().split(/\s+/).join(" "));
  }
  const worked = JSON.parse(fixture("worked.json")).map(({ table }) => table.trim().split(/\s+/).join(" "));
  expect(tables).toEqual(expect.arrayContaining(worked));
});

test("a construction that blows up can be cancelled or stops at its limit, and the page goes on", async ({
  app,
  page,
}) => {
  const rows = Array.from({ length: 40 }, (_, index) => `${index + 1} ${index + 2} ${index + 2}`);
  await app.table.fill(["a b", "->0 {0,1} 0", ...rows, "*41 - -"].join("\n"));
  await expect(page.getByText("subsets built").or(page.getByRole("alert"))).toBeVisible();
  await app
    .button("Cancel")
    .click({ timeout: 1000 })
    .catch(() => undefined);
  await expect(page.getByRole("alert")).toContainText(/Cancelled|passed the limit/);
  await app.button("Next step").click();
  await expect(app.sentence).toContainText("holds just the start");
});
