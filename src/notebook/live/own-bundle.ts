// Stands in for "#live-bundle" inside that bundle, which is handed its own packed form when it starts.
declare const PACKED: string;

export default PACKED;
