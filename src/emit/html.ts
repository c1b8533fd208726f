const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => entities[character]);
}

export function unescapeHtml(html: string): string {
  return html.replace(/&#?\w+;/g, (entity) => Object.keys(entities).find((key) => entities[key] === entity) ?? entity);
}
