import { defineConfig } from "vitest/config";

// The tests compile no shaders, but they load modules that import some.
export default defineConfig({ assetsInclude: ["**/*.glsl"] });
