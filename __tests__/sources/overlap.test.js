import fc from "fast-check";
import { mapOverlapping, yieldIfOverlapping } from "../../src/sources/render/overlap.ts";

/** Stands for the renderers: a name's render is started when it is first asked for, and done once it is waited for. */
function renders() {
  const [started, done, counts] = [new Set(), new Set(), []];
  const render = (name) => {
    const wait = () => {
      counts.push(started.size - done.size);
      done.add(name);
    };
    started.add(name);
    if (!done.has(name)) yieldIfOverlapping(wait);
    if (!done.has(name)) wait();
    return `made ${name}`;
  };
  return { render, mostAtOnce: () => Math.max(0, ...counts), unfinished: () => started.size - done.size };
}

test("gives what map gives, however many renders an item needs and however the calls nest", () => {
  const names = fc.array(fc.nat(200), { maxLength: 4 });
  const groups = fc.array(fc.array(names, { maxLength: 30 }), { maxLength: 30 });
  const property = fc.property(groups, (all) => {
    const { render, unfinished } = renders();
    const results = mapOverlapping(all, (group) => mapOverlapping(group, (each) => each.map(render)));
    expect(results).toEqual(all.map((group) => group.map((each) => each.map((name) => `made ${name}`))));
    expect(unfinished()).toBe(0);
  });
  fc.assert(property, { seed: 1 });
});

test("starts several renders before it waits for one, but not all of a great many", () => {
  const { render, mostAtOnce } = renders();
  mapOverlapping([...Array(10_000).keys()], render);
  expect(mostAtOnce()).toBeGreaterThan(1);
  expect(mostAtOnce()).toBeLessThan(10_000);
});

test("an error in one item gets out, and later renders wait as usual", () => {
  const { render } = renders();
  expect(() => mapOverlapping([1], (name) => JSON.parse(render(name)))).toThrow(SyntaxError);
  expect(render(2)).toBe("made 2");
});
