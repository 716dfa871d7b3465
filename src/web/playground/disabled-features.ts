interface SettingsReply {
  data?: { settings: { disabledFeatures: string[] } } | null;
}

/** None if Kith does not answer: the playground should open even then. */
export async function askDisabledFeatures(endpoint: string): Promise<string[]> {
  try {
    const response = await fetch(endpoint, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ settings { disabledFeatures } }' }),
    });
    return ((await response.json()) as SettingsReply).data?.settings.disabledFeatures ?? [];
  } catch {
    return [];
  }
}
