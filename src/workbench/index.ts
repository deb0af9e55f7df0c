// What the workbench's page needs. No part of the public interface.
export { workbench } from "./workbench.js";
