export function writeLiveBundle(): void;
