// Stands in for linkedom in a browser, which has a document of its own. See "imports" in package.json.
export const parseHTML = undefined;
