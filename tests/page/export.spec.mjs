import { expect, test } from "./support.mjs";

test("a step is exported with its colours as SVG, PNG and TikZ", async ({ app }) => {
  await app.seek(16);
  const [svg, png, tikz] = [
    await app.download("This step", "svg"),
    await app.download("This step", "png"),
    await app.download("This step", "tikz"),
  ];
  expect([svg.name, png.name, tikz.name]).toEqual(
    ["svg", "png", "tex"].map((extension) => `Ends-in-abb-step-17.${extension}`),
  );
  expect(`${svg.bytes}`.match(/<g class="state">/g)).toHaveLength(5);
  expect(`${svg.bytes}`).toContain('fill="#dce8ff"');
  expect(png.bytes.subarray(1, 4).toString()).toBe("PNG");
  expect(png.bytes.readUInt32BE(16)).toBe(3 * Number(`${svg.bytes}`.match(/width="(\d+)"/)[1]));
  expect(`${tikz.bytes}`).toMatch(/\\node\[state, draw=c1d5fd1, fill=cdce8ff, very thick\] \(D\)/);
});

test("the minimal DFA, exported for JFLAP, opens as minimal", async ({ app }) => {
  const { name, bytes } = await app.download("The minimal DFA", "jff");
  await app.open(name, bytes);
  await expect(app.summary).toContainText("minimal already");
  await expect(app.names).toHaveText(["{A,C}", "B", "D", "E"]);
});
