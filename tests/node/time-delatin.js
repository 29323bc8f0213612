// Times delatin on a raw grid of 32-bit floats. Usage: node time-delatin.js FILE COLUMNS MAX_ERROR
import { readFileSync } from "node:fs";
import Delatin from "delatin";

const [file, columns, maxError] = process.argv.slice(2);
const heights = new Float32Array(new Uint8Array(readFileSync(file)).buffer);
const run = () => {
  const start = performance.now();
  const tin = new Delatin(heights, Number(columns), heights.length / columns);
  tin.run(Number(maxError));
  return { triangles: tin.triangles.length / 3, triangulation_ms: performance.now() - start };
};
run(); // So that compiling is not timed.
console.log(JSON.stringify(run()));
