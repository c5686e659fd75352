// A JSR on the loopback interface, which `deno publish` can publish to and `deno run` can load from.
import config from "../../deno.json" with { type: "json" };
import standIns from "../../bin/offline/import_map.json" with { type: "json" };
import { readdirSync } from "node:fs";
import { ROOT, run } from "./system.ts";

interface Package {
  version: string;
  folder: string;
  exports: Record<string, string>;
}

/** Each @std package, at its pinned version, made of our stand-ins. */
function standardPackages(): [string, Package][] {
  return Object.entries(config.imports).map(([name, specifier]) => {
    const exports = Object.entries(standIns.imports)
      .filter(([key]) => `${key}/`.startsWith(`${name}/`))
      .map(([key, file]) => [key.replace(name, "."), file]);
    const [version, folder] = [specifier.split("@")[2], `${ROOT}bin/offline`];
    return [name, { version, folder, exports: Object.fromEntries(exports) }];
  });
}

async function manifestOf(folder: string) {
  const manifest: Record<string, { size: number; checksum: string }> = {};
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!Deno.statSync(`${folder}/${path}`).isFile) continue;
    const bytes = Deno.readFileSync(`${folder}/${path}`);
    const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).toHex();
    manifest[`/${path}`] = { size: bytes.length, checksum: `sha256-${hash}` };
  }
  return manifest;
}

const notFound = () => Response.json({ code: "notFound", message: "" }, { status: 404 });

/** What is published is unpacked into `folder`. */
export function startRegistry(folder: string) {
  const packages = new Map(standardPackages());

  async function accept(request: Request): Promise<Response> {
    Deno.mkdirSync(folder);
    await run("tar", ["-xzf", "-"], { cwd: folder, input: await request.bytes() });
    packages.set(config.name, { version: config.version, folder, exports: config.exports });
    return Response.json({ id: "1", status: "success", error: null });
  }

  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const { pathname } = new URL(request.url);
    if (request.method === "POST") return accept(request);
    if (/^\/api\/scopes\/\w+\/packages\/\w+$/.test(pathname)) return Response.json({});
    const [, name, path] = pathname.match(/^\/(@\w+\/\w+)\/(.*)/) ?? [];
    const found = packages.get(name);
    if (!found) return notFound();
    const { version, folder, exports } = found;
    if (path === "meta.json") return Response.json({ versions: { [version]: {} } });
    if (path === `${version}_meta.json`) {
      return Response.json({ exports, manifest: await manifestOf(folder) });
    }
    return Deno.readFile(folder + path.slice(version.length))
      .then((bytes) => new Response(bytes), notFound);
  });
}
