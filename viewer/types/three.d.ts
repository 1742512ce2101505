// third_party/three.js holds these add-ons as well as the core.
export * from "../node_modules/@types/three/index.js";
export { OrbitControls } from "three/addons/controls/OrbitControls.js";
export { LineMaterial } from "three/addons/lines/LineMaterial.js";
export { LineSegments2 } from "three/addons/lines/LineSegments2.js";
export { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
export { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
