// A design as a three.js object. Add the result to a scene that has a light.
import { open } from "pleach";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

/** @type {(design: string) => Promise<import("three").Group>} */
export async function grownObject(design) {
  const garden = await open(design);
  garden.step(garden.steps);
  const [{ bytes }] = garden.export("glb");
  garden.close();
  return (await new GLTFLoader().parseAsync(bytes.buffer, "")).scene;
}
