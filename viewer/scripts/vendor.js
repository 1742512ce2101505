// Rewrites third_party/ from the versions that package.json pins: npm ci && npm run vendor.
// The files are committed so that building tetherplan needs neither Node nor a network.

import { readFile, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

/** What the viewer imports from each library. The rest is left out. */
const libraries = {
  three: `
    export {
      BoxGeometry, CircleGeometry, Color, CylinderGeometry, DirectionalLight,
      ExtrudeGeometry, Group, HemisphereLight, Mesh, MeshBasicMaterial, MeshLambertMaterial,
      PerspectiveCamera, PlaneGeometry, Scene, Shape, SphereGeometry,
      TorusGeometry, Vector2, Vector3, WebGLRenderer,
    } from "three";
    export { OrbitControls } from "three/addons/controls/OrbitControls.js";
    export { LineMaterial } from "three/addons/lines/LineMaterial.js";
    export { LineSegments2 } from "three/addons/lines/LineSegments2.js";
    export { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
    export { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";`,
  uplot: `export { default } from "uplot";`,
};

/** @param {string} path */
const installed = (path) => readFile(`${root}node_modules/${path}`, "utf8");

for (const [name, contents] of Object.entries(libraries)) {
  const { version } = JSON.parse(await installed(`${name}/package.json`));
  await build({
    stdin: { contents, resolveDir: root },
    outfile: `${root}third_party/${name}.js`,
    banner: { js: `// ${name} ${version}, minified by scripts/vendor.js. See ${name}.LICENSE.` },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    legalComments: "none",
  });
  const licence = await installed(`${name}/LICENSE`);
  await writeFile(`${root}third_party/${name}.LICENSE`, `${name} ${version}\n\n${licence}`);
}
await writeFile(`${root}third_party/uplot.css`, await installed("uplot/dist/uPlot.min.css"));
