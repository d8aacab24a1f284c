export function enableFleetTable(): void;
