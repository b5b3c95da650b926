// The bundler inlines these files as strings.
declare module "*.glsl" {
  const source: string;
  export default source;
}

declare module "*.css" {
  const source: string;
  export default source;
}
