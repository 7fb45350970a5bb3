// What a WebAssembly module registers with Embind, heard by listening in on its imports.
import { readFileSync } from "node:fs";

/** Each is { result, parameters } with C++'s names of types, under "name" or "Class.name". */
export async function bindingsOf(name) {
  const { default: create } = await import(`../../build/wasm/${name}.mjs`);
  const types = new Map();
  const found = [];
  let memory;
  const text = (at) => {
    const bytes = new Uint8Array(memory.buffer, at);
    return Buffer.from(bytes.subarray(0, bytes.indexOf(0))).toString();
  };
  const words = (at, count) => [...new Uint32Array(memory.buffer, at, count)];
  const nameType = (id, at) => types.set(id, text(at));
  const listeners = {
    void: nameType,
    bool: nameType,
    integer: (id) => types.set(id, "number"),
    float: (id) => types.set(id, "number"),
    std_string: (id) => types.set(id, "string"),
    emval: (id) => types.set(id, "val"),
    // A base class goes by the name of the one derived from it, which is all that scripts see.
    class: (...given) => given.slice(0, 4).forEach((id) => nameType(id, given[10])),
    constant: (at, id) => found.push([undefined, text(at), [id], "constant"]),
    function: (at, count, ids) => found.push([undefined, text(at), words(ids, count)]),
    class_constructor: (owner, count, ids) => found.push([owner, "new", words(ids, count)]),
    class_function: (owner, at, count, ids) =>
      found.push([owner, text(at), words(ids, count).toSpliced(1, 1)]),
  };
  await create({
    instantiateWasm(imports, done) {
      for (const group of new Set(Object.values(imports))) {
        for (const [key, original] of Object.entries(group)) {
          const listen = listeners[/^_+embind_register_(\w+)$/.exec(original.name)?.[1]];
          if (listen) group[key] = (...given) => (listen(...given), original(...given));
        }
      }
      WebAssembly.instantiate(readFileSync(`build/wasm/${name}.wasm`), imports).then(({ instance }) => {
        memory = Object.values(instance.exports).find((item) => item instanceof WebAssembly.Memory);
        done(instance);
      });
      return {};
    },
  });
  return new Map(
    found.map(([owner, member, ids, constant]) => {
      const [result, ...parameters] = ids.map((id) => types.get(id));
      return [
        owner ? `${types.get(owner)}.${member}` : member,
        { result, parameters: constant ? undefined : parameters },
      ];
    }),
  );
}
