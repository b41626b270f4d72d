export { exitProgram } from "./process";
