/**
 * Rhino's 3DM, through rhino3dm, which cannot mesh a surface: it takes meshes, and the render meshes that Rhino
 * saves with surfaces. Parts go by layer.
 */
import load, {
  type File3dm,
  type File3dmObject,
  type GeometryBase,
  type Mesh,
  type ObjectAttributes,
} from "rhino3dm";
import { colorOf, type Gathering, partName, Refusal, serve } from "./serve.js";

type Rhino = Awaited<ReturnType<typeof load>>;
type Rgb = Record<"r" | "g" | "b", number>;

const deepestBlock = 32;
const hiddenGroup = "Hidden in Rhino";

/** Column by column. */
function product(a: number[], b: number[]): number[] {
  return a.map((_, i) =>
    [0, 1, 2, 3].reduce((sum, k) => sum + (a[4 * k + (i % 4)] ?? 0) * (b[i - (i % 4) + k] ?? 0), 0),
  );
}

class RhinoReader {
  private unmeshed = 0;
  private readonly byId = new Map<string, File3dmObject>();

  constructor(
    private readonly rhino: Rhino,
    private readonly file: File3dm,
    private readonly into: Gathering,
  ) {}

  read(): void {
    const objects = this.file.objects();
    for (let i = 0; i < objects.count; i++) {
      const object = objects.get(i);
      this.byId.set(object.attributes().id, object);
    }
    const size = this.metresPerUnit();
    for (const object of this.byId.values()) {
      const attributes = object.attributes();
      if (attributes.isInstanceDefinitionObject) continue;
      const layer = this.file.layers().findIndex(attributes.layerIndex);
      const shown = attributes.visible && (layer?.visible ?? true);
      const part = partName(...(shown ? [] : [hiddenGroup]), ...(layer?.fullPath.split("::") ?? []));
      const before = this.into.meshes.length;
      this.add(object, part, [size, 0, 0, 0, 0, 0, -size, 0, 0, size, 0, 0, 0, 0, 0, 1], 0);
      if (!shown && this.into.meshes.length > before) this.into.hidden[0] = hiddenGroup;
    }
    if (this.unmeshed === 0) return;
    const remedy = "in Rhino, shade the view, and save it without “Save small”";
    if (this.into.meshes.length === 0) throw new Refusal(`its surfaces have no render meshes; ${remedy}`);
    this.into.warnings.push(
      `${this.unmeshed} of its surfaces have no render mesh, and are left out; ${remedy}`,
    );
  }

  private metresPerUnit(): number {
    const { Millimeters, Centimeters, Decimeters, Meters, Kilometers, Inches, Feet, Yards } =
      this.rhino.UnitSystem;
    const known = new Map([
      [Millimeters, 0.001],
      [Centimeters, 0.01],
      [Decimeters, 0.1],
      [Meters, 1],
      [Kilometers, 1000],
      [Inches, 0.0254],
      [Feet, 0.3048],
      [Yards, 0.9144],
    ]);
    const metres = known.get(this.file.settings().modelUnitSystem);
    if (metres === undefined)
      this.into.warnings.push("it states no usual unit, so it is taken to be in metres");
    return metres ?? 1;
  }

  private add(object: File3dmObject, part: string, matrix: number[], depth: number): void {
    const geometry = object.geometry();
    if (geometry instanceof this.rhino.InstanceReference) {
      if (depth === deepestBlock) throw new Refusal("it has a block within itself");
      const inner = product(matrix, geometry.xform.toFloatArray(false));
      for (const id of (this.file.instanceDefinitions().findId(geometry.parentIdefId)?.getObjectIds() ??
        []) as string[]) {
        const member = this.byId.get(id);
        if (member) this.add(member, part, inner, depth + 1);
      }
    }
    for (const mesh of this.meshesOf(geometry)) {
      if (mesh) this.addMesh(mesh, part, this.colorsOf(object.attributes()), matrix);
      else this.unmeshed++;
    }
  }

  private meshesOf(geometry: GeometryBase): (Mesh | null)[] {
    const { Mesh, Brep, Extrusion, SubD, Surface, MeshType } = this.rhino;
    if (geometry instanceof Mesh) return [geometry];
    if (geometry instanceof Extrusion) return [geometry.getMesh(MeshType.Any)];
    if (geometry instanceof Brep) {
      const faces = geometry.faces();
      return Array.from({ length: faces.count }, (_, i) => faces.get(i).getMesh(MeshType.Any));
    }
    if (!(geometry instanceof SubD)) return geometry instanceof Surface ? [null] : [];
    // rhino3dm's declarations leave out the arguments of these two.
    const smooth = geometry.duplicate();
    (smooth as unknown as { subdivide(times: number): void }).subdivide(2);
    return [(Mesh.createFromSubDControlNet as (net: unknown, texture: boolean) => Mesh)(smooth, false)];
  }

  /** Its material's, or else the one that it is drawn in. Black is Rhino's default, and stands for none. */
  private colorsOf(attributes: ObjectAttributes): number[] {
    const { ObjectMaterialSource, ObjectColorSource } = this.rhino;
    const layer = this.file.layers().findIndex(attributes.layerIndex);
    const material =
      attributes.materialSource === ObjectMaterialSource.MaterialFromObject
        ? attributes.materialIndex
        : (layer?.renderMaterialIndex ?? -1);
    const drawn =
      attributes.colorSource === ObjectColorSource.ColorFromObject ? attributes.objectColor : layer?.color;
    const color = ((material >= 0 && this.file.materials().findIndex(material)?.diffuseColor) || drawn) as
      Rgb | undefined;
    return color && color.r + color.g + color.b > 0 ? [colorOf(color.r, color.g, color.b)] : [];
  }

  private addMesh(mesh: Mesh, part: string, plain: number[], matrix: number[]): void {
    const [faces, painted] = [mesh.faces(), mesh.vertexColors()];
    const indices: number[] = [];
    for (let i = 0; i < faces.count; i++) {
      const [a = 0, b = 0, c = 0, d = c] = faces.get(i);
      indices.push(a, b, c, ...(c === d ? [] : [a, c, d]));
    }
    const colors = Array.from({ length: painted.count }, (_, i) => painted.get(i) as Rgb).map(({ r, g, b }) =>
      colorOf(r, g, b),
    );
    this.into.add(
      part,
      mesh.vertices().toPoint3dArray().flat(),
      3,
      Uint32Array.from(indices),
      colors.length > 0 ? colors : plain,
      matrix,
    );
  }
}

serve(async (bytes, into) => {
  if (!new TextDecoder().decode(bytes.subarray(0, 32)).startsWith("3D Geometry File Format"))
    throw new Refusal("it is not a Rhino file, as its ending says");
  const rhino = await load({
    locateFile: () => new URL(FILES.rhino, location.href).href,
    print: () => undefined,
    printErr: () => undefined,
  });
  const file = rhino.File3dm.fromByteArray(bytes);
  if (!file) throw new Refusal("it is cut short or damaged, or from a newer Rhino than 8");
  new RhinoReader(rhino, file, into).read();
});
