import { preparePython } from "../../scripts/python-environment.js";

export default () => preparePython({ withPackage: true });
