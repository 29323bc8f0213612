// Serves a folder of tiles on loopback, and prints the heights that Cesium finds in it.
// Usage: node sample-with-cesium.js FOLDER PLACES.json, where each place is [longitude, latitude].
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { Cartographic, CesiumTerrainProvider, sampleTerrainMostDetailed } from "cesium";

const [folder, placesFile] = process.argv.slice(2);
const missing = [];
const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url, "http://127.0.0.1");
  try {
    response.end(await readFile(join(folder, pathname)));
  } catch {
    missing.push(pathname);
    response.writeHead(404).end();
  }
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));

const provider = await CesiumTerrainProvider.fromUrl(`http://127.0.0.1:${server.address().port}/`, {
  requestVertexNormals: true,
});
const places = JSON.parse(await readFile(placesFile, "utf8")).map(([lon, lat]) => Cartographic.fromDegrees(lon, lat));
const heights = (await sampleTerrainMostDetailed(provider, places, true)).map((place) => place.height);
console.log(JSON.stringify({ heights, missing, normals: provider.hasVertexNormals }));
server.close();
server.closeAllConnections();
