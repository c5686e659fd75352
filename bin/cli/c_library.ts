// Calls into the system's C library. Each of these throws where that cannot be had.

const C_LIBRARIES: Readonly<Record<string, string>> = {
  linux: "libc.so.6",
  darwin: "libSystem.B.dylib",
};

export function addressOf(name: string, library = C_LIBRARIES[Deno.build.os]): Deno.PointerObject {
  return Deno.dlopen(library, { [name]: { type: "pointer" } }).symbols[name]!;
}

/** Called by its address, since Deno takes 2 ms to compile a stub for one opened as a function. */
export function cFunction<const Signature extends Deno.ForeignFunction>(
  name: string,
  signature: Signature,
  library?: string,
): Deno.FromForeignFunction<Signature> {
  const pointer = new Deno.UnsafeFnPointer(
    addressOf(name, library) as Deno.PointerObject<Signature>,
    signature,
  );
  return pointer.call.bind(pointer) as Deno.FromForeignFunction<Signature>;
}
