export function followBuilds(): Promise<void>;
export function followChoices(): void;
