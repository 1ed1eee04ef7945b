/** The text of a D helper file. */
declare module "*.d?raw" {
  const text: string;
  export default text;
}
