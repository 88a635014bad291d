// Prints the colour and the bounds, in metres with z up, of each element that has a shape.
import { open } from "./open.js";

const { api, model } = await open(process.argv[2]);
const found = [];
api.StreamAllMeshes(model, ({ expressID, geometries }) => {
  const points = [];
  for (let i = 0; i < geometries.size(); i++) {
    const { geometryExpressID, flatTransformation: matrix } = geometries.get(i);
    const geometry = api.GetGeometry(model, geometryExpressID);
    const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    for (let at = 0; at < vertices.length; at += 6) {
      const [x, y, z] = [0, 1, 2].map((row) =>
        [0, 1, 2].reduce((sum, column) => sum + matrix[4 * column + row] * vertices[at + column], matrix[12 + row]),
      );
      points.push([x, -z, y]);
    }
  }
  const { x: red, y: green, z: blue } = geometries.get(0).color;
  const bound = (pick) => [0, 1, 2].map((axis) => pick(...points.map((point) => point[axis])));
  found.push({
    name: api.GetLine(model, expressID).Name?.value,
    colour: [red, green, blue],
    bounds: [...bound(Math.min), ...bound(Math.max)],
  });
});
console.log(JSON.stringify(found));
